package org.refugia.plugin.starters;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Stream;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.FileErrors;

/** Creates files where there are none: all of them, or after a failure none. */
final class NewFiles {
    private final Deque<Path> created = new ArrayDeque<>();

    private NewFiles() {}

    static void writeFile(Path file, byte[] content) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file + " exists already, and is not overwritten; choose another name");
        }
        new NewFiles().write(file, Map.of("", content));
    }

    /** Fills a folder that is new or empty. */
    static void writeFolder(Path folder, Map<String, byte[]> files) {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder(folder)) {
            throw new InputException(folder + " exists already, and is not overwritten; name a new or empty folder");
        }
        new NewFiles().write(folder, files);
    }

    private static boolean isEmptyFolder(Path path) {
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        } catch (IOException noFolder) {
            return false;
        }
    }

    private void write(Path base, Map<String, byte[]> files) {
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                create(base.resolve(file.getKey()).toAbsolutePath(), file.getValue());
            }
        } catch (IOException e) {
            created.forEach(path -> path.toFile().delete());
            throw new InputException("cannot write " + base + ": " + FileErrors.reason(e), e);
        }
    }

    private void create(Path file, byte[] content) throws IOException {
        createFolder(file.resolveSibling(""));
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            created.push(file);
            out.write(content);
        }
    }

    private void createFolder(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createFolder(parent);
            created.push(Files.createDirectory(folder));
        }
    }
}
