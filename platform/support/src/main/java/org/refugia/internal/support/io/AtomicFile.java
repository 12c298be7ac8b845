package org.refugia.internal.support.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.refugia.fault.CancelledException;
import org.refugia.fault.InputException;

/** Writes a file whole or not at all: beside its target first, and then renamed over it. */
public final class AtomicFile {
    /** Writes the content to a stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes the file, making its folder if need be. A link is followed; a device or a pipe is written directly. */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("cannot write " + file + ": it is a folder");
            } else if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (!Files.isRegularFile(file)) {
                stream(file, content, StandardOpenOption.WRITE);
            } else if (Files.isWritable(file)) {
                replace(file.toRealPath(), content);
            } else {
                throw new InputException("cannot write " + file + ": it is read-only");
            }
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancelledException("stopped; " + file + " was not written");
            }
            throw new InputException("cannot write " + file + ": " + FileErrors.reason(e), e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path partial = folder.resolve(
                ".refugia-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        // Ctrl-C ends the JVM without running finally blocks.
        Thread cleanUp = new Thread(() -> partial.toFile().delete());
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try {
            stream(partial, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
            forget(cleanUp);
        }
    }

    private static void stream(Path file, Content content, StandardOpenOption mode) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode), 1 << 16)) {
            content.writeTo(out);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does no harm.
        }
    }
}
