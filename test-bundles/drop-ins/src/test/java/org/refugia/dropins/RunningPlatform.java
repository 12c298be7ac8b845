package org.refugia.dropins;

import static org.assertj.core.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.internal.support.spi.Origin;
import org.refugia.launcher.Platform;
import org.refugia.model.ModelDefinition;

/** The distribution, running with one drop folder, and what it says on standard error. */
final class RunningPlatform implements AutoCloseable {
    /** Only so that a failing test ends. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final Refugia refugia;

    private final Path folder;
    private final Platform platform;
    private final BundleContext context;
    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream said = new ByteArrayOutputStream();

    RunningPlatform(Path folder) {
        this.folder = folder;
        System.setErr(new PrintStream(said, true, StandardCharsets.UTF_8));
        platform = Platform.start(Jars.HOME, folder);
        refugia = platform.refugia();
        context = FrameworkUtil.getBundle(refugia.getClass()).getBundleContext();
    }

    /** Whole and at once, as a test of anything but a slow copy wants it. */
    void drop(String name, byte[] content) {
        try {
            Files.move(
                    Files.write(folder.resolve(".incoming"), content),
                    folder.resolve(name),
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void drop(String name, String text) {
        drop(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void delete(String name) {
        try {
            Files.delete(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The title of a model; "absent" if there is none of this id. */
    String title(String id) {
        return refugia.models().stream()
                .filter(model -> model.id().equals(id))
                .map(ModelDefinition::title)
                .findAny()
                .orElse("absent");
    }

    void awaitTitle(String id, String title) {
        await(id + " to be " + title, () -> title(id).equals(title));
    }

    long droppedBundles() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> Origin.of(bundle).dropped())
                .count();
    }

    /** What the {@code plugins} command would list. */
    List<String> problems() {
        try {
            return context.getServiceReferences(LoadReport.class, null).stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .flatMap(report -> report.problems().stream())
                    .map(Object::toString)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The lines on standard error that hold this text. */
    List<String> announced(String text) {
        return said.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains(text))
                .toList();
    }

    String awaitAnnounced(String text) {
        await("word of " + text, () -> !announced(text).isEmpty());
        return announced(text).get(0);
    }

    void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - end > 0) {
                fail("waited in vain for %s; problems: %s; said: %s", what, problems(), announced(""));
            }
            LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
        }
    }

    @Override
    public void close() {
        platform.close();
        System.setErr(standardError);
    }
}
