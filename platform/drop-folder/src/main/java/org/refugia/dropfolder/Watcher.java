package org.refugia.dropfolder;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.refugia.internal.support.log.Trace;
import org.refugia.internal.support.spi.Inspection;
import org.refugia.internal.support.spi.LoadReport.Problem;
import org.refugia.internal.support.text.Printable;

/**
 * Keeps the platform in step with the folders. It polls, since file events are late or missing on network drives, and
 * it never runs a plugin's code on its own thread.
 */
final class Watcher {
    private final List<Path> folders;
    private final BundleLoader bundles;
    private final ModelLoader models;
    private final Inspection inspection;
    private final Map<Path, DroppedFile> files = new TreeMap<>();
    private final Duration poll;
    private final Thread thread = new Thread(this::watch, "refugia-drop-folder");
    private List<Long> installed = List.of();
    private List<Problem> announced = List.of();
    private volatile List<Problem> problems = List.of();

    Watcher(List<Path> folders, BundleLoader bundles, ModelLoader models, Inspection inspection, Duration poll) {
        this.poll = poll;
        this.folders = folders;
        this.bundles = bundles;
        this.models = models;
        this.inspection = inspection;
    }

    /** Returns when what lies in the folders is running, has failed, or is overdue. */
    void start(boolean keepWatching) {
        look(true);
        while (files.values().stream().anyMatch(DroppedFile::isStarting) && pause(Duration.ofMillis(2))) {
            files.values().forEach(DroppedFile::advance);
        }
        look(true);
        if (keepWatching) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    List<Problem> problems() {
        return problems;
    }

    void close() {
        thread.interrupt();
        synchronized (this) {
            files.values().forEach(DroppedFile::withdraw);
            files.clear();
            bundles.close();
        }
    }

    private void watch() {
        // A bundle that hangs can keep a stopping framework from ever closing this watcher.
        while (pause(poll) && !bundles.frameworkIsStopping()) {
            try {
                look(false);
            } catch (RuntimeException e) {
                // The framework is stopping under this round, or the next round will see the same files again.
                Trace.failure(Watcher.class, "a look at the drop folders", e);
            }
        }
    }

    private synchronized void look(boolean atOnce) {
        if (Thread.currentThread().isInterrupted()) {
            return;
        }
        Listing listing = Listing.of(folders, models.endings());
        for (Path file : listing.stamps().keySet()) {
            files.computeIfAbsent(file, path -> new DroppedFile(path, Listing.isJar(path) ? bundles : models));
        }
        List<Long> nowInstalled = bundles.installed();
        boolean othersChanged = !atOnce && !nowInstalled.equals(installed);
        installed = nowInstalled;
        // All are installed before any starts, so bundles that need each other can arrive together.
        files.forEach((path, file) -> file.observe(listing.stamp(path), atOnce, othersChanged));
        files.values().forEach(DroppedFile::advance);
        files.values().removeIf(DroppedFile::isGone);
        report(listing.problems());
    }

    private void report(List<Problem> ofFolders) {
        List<Problem> own = new ArrayList<>(ofFolders);
        files.values().forEach(file -> file.problem().ifPresent(own::add));
        problems = List.copyOf(own);
        List<Problem> standing = new ArrayList<>(own);
        standing.addAll(inspection.duplicates());
        for (Problem problem : standing) {
            if (!announced.contains(problem)) {
                System.err.println(
                        "refugia: " + Printable.line(problem.toString().replace("\n", "; ")));
            }
        }
        announced = standing;
    }

    private static boolean pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
