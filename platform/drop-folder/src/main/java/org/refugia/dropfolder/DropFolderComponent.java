package org.refugia.dropfolder;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.refugia.internal.support.spi.Inspection;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.text.Numbers;

/** Reads the folders that the framework's properties name: once as it starts, and then for as long as it runs. */
@Component(service = LoadReport.class, immediate = true)
public final class DropFolderComponent implements LoadReport {
    private static final String FOLDERS = "refugia.plugins";
    private static final String WATCH = "refugia.plugins.watch";
    private static final String POLL = "refugia.plugins.poll";
    private static final long DEFAULT_POLL = 200;

    private final Optional<Watcher> watcher;

    @Activate
    public DropFolderComponent(
            BundleContext context,
            @Reference ModelFiles files,
            @Reference Inspection inspection,
            @Reference ServiceComponentRuntime components) {
        boolean watch = !"false".equals(context.getProperty(WATCH));
        List<Path> folders = new ArrayList<>();
        String named = context.getProperty(FOLDERS);
        for (String folder : named == null ? new String[0] : named.split(File.pathSeparator, -1)) {
            // A single command with no folder to read should load none of the machinery.
            if (!folder.isEmpty() && (watch || new File(folder).exists())) {
                folders.add(Path.of(folder).toAbsolutePath().normalize());
            }
        }
        if (folders.isEmpty()) {
            watcher = Optional.empty();
        } else {
            BundleLoader bundles = new BundleLoader(context, new StartCheck(components, inspection));
            watcher = Optional.of(
                    new Watcher(folders, bundles, new ModelLoader(context, files), inspection, poll(context)));
            watcher.get().start(watch);
        }
    }

    private static Duration poll(BundleContext context) {
        String given = context.getProperty(POLL);
        return Duration.ofMillis(given == null ? DEFAULT_POLL : Math.max(1, Math.round(Numbers.parse(given, POLL))));
    }

    @Deactivate
    void close() {
        watcher.ifPresent(Watcher::close);
    }

    @Override
    public List<Problem> problems() {
        return watcher.isPresent() ? watcher.get().problems() : List.of();
    }
}
