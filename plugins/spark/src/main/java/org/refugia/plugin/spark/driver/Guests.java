package org.refugia.plugin.spark.driver;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.refugia.plugin.spark.wire.Kit;

/** Starts the platform in this executor, once, where neither it nor Spark sees the other's libraries. */
final class Guests {
    private static final String GUEST = "org.refugia.plugin.spark.guest.Guest";

    private static @Nullable BiFunction<byte[], long[], byte[]> guest;

    private Guests() {}

    static synchronized BiFunction<byte[], long[], byte[]> get() throws IOException, ReflectiveOperationException {
        if (guest == null) {
            guest = start(unpack(Path.of(SparkFiles.get(Kit.FILE)).toAbsolutePath()));
        }
        return guest;
    }

    /** Beside the archive, in a folder that Spark deletes with the application. */
    private static Path unpack(Path archive) throws IOException {
        Path folder = Files.createTempDirectory(archive.resolveSibling(""), "refugia");
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath(""))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(entry.toString());
                Files.createDirectories(target.resolveSibling(""));
                Files.copy(entry, target);
            }
        }
        return folder;
    }

    // The class named above is this function.
    @SuppressWarnings("unchecked")
    private static BiFunction<byte[], long[], byte[]> start(Path kit) throws IOException, ReflectiveOperationException {
        URL[] classPath = {
            kit.resolve(Kit.APPLICATION).toUri().toURL(),
            kit.resolve(Kit.HOME).resolve("lib/refugia-boot.jar").toUri().toURL()
        };
        ClassLoader loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader());
        return (BiFunction<byte[], long[], byte[]>)
                loader.loadClass(GUEST).getConstructor(Path.class).newInstance(kit);
    }
}
