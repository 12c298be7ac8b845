package org.refugia.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.FileErrors;

/** One framework's private bundle cache. It is deleted on closing, or else when the JVM ends. */
final class Storage implements AutoCloseable {
    private final Path folder = create();
    private final Thread cleanUp = new Thread(() -> delete(folder.toFile()), "refugia-storage");

    Storage() {
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    Path folder() {
        return folder;
    }

    /**
     * Felix rewrites its counter of bundles at each install, which on some file systems waits for the disk each time.
     * No later run reads this cache, so the writes can go nowhere.
     */
    static void discardWritesTo(Path file) {
        Path nowhere = Path.of("/dev/null");
        try {
            if (Files.exists(nowhere)) {
                Files.createSymbolicLink(file, nowhere);
            }
        } catch (IOException | UnsupportedOperationException e) {
            // The start is then only slower.
        }
    }

    @Override
    public void close() {
        delete(folder.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }

    /** As safe as {@code Files.createTempDirectory}, since creation is atomic, without its slow secure generator. */
    private static Path create() {
        Path parent = Path.of(System.getProperty("java.io.tmpdir"));
        boolean posix = parent.getFileSystem().supportedFileAttributeViews().contains("posix");
        while (true) {
            Path folder = parent.resolve(
                    "refugia-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            try {
                return posix
                        ? Files.createDirectory(
                                folder,
                                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                        : Files.createDirectory(folder);
            } catch (FileAlreadyExistsException taken) {
                // Draw another name.
            } catch (IOException e) {
                throw new InputException(
                        "cannot write to the temporary folder " + parent + ": " + FileErrors.reason(e)
                                + "; name another in TMPDIR",
                        e);
            }
        }
    }

    /** Deletes what it can, and follows no link. */
    private static void delete(File file) {
        if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
            File[] children = file.listFiles();
            if (children != null) {
                for (File child : children) {
                    delete(child);
                }
                file.delete();
            }
        }
    }
}
