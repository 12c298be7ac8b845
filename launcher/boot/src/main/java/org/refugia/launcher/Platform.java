package org.refugia.launcher;

import java.nio.file.Path;
import java.util.List;
import org.refugia.Refugia;

/**
 * Refugia inside a plain Java program: a private OSGi framework with the bundles of a distribution.
 *
 * <pre>{@code
 * try (Platform platform = Platform.start()) {
 *     Result result = platform.refugia().run(Request.of(analyzer, model));
 * }
 * }</pre>
 *
 * <p>Several platforms may run in one JVM. The user's default drop folder is not read unless it is named.
 */
public final class Platform implements AutoCloseable {
    private final Host host;

    private Platform(Host host) {
        this.host = host;
    }

    /** Starts the distribution whose {@code lib/refugia-boot.jar} is on the class path. */
    public static Platform start() {
        return start(Distribution.ofLauncher().home());
    }

    /**
     * Starts the distribution in a folder.
     *
     * @param dropFolders folders of further bundles and model files, watched for as long as the platform runs
     * @throws org.refugia.fault.InputException if {@code home} holds no distribution, or a drop folder is missing
     */
    public static Platform start(Path home, Path... dropFolders) {
        List<Path> folders = DropFolders.existing(List.of(dropFolders));
        return new Platform(Host.start(new Distribution(home), new Settings(folders, Settings.Use.EMBEDDED, false)));
    }

    /** The facade, valid until the platform is closed. */
    public Refugia refugia() {
        return host.service(Refugia.class);
    }

    /** Stops the framework and deletes its temporary files. */
    @Override
    public void close() {
        host.stop();
    }
}
