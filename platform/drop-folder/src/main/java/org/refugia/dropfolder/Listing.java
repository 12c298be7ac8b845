package org.refugia.dropfolder;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.refugia.internal.support.io.FileErrors;
import org.refugia.internal.support.spi.LoadReport.Problem;

/**
 * The plugin files in the folders at one moment.
 *
 * @param stamps for each file, text that changes whenever its content may have
 */
record Listing(Map<Path, String> stamps, List<Problem> problems) {
    /** The stamp of a file that is not there. */
    static final String ABSENT = "";

    static Listing of(List<Path> folders, List<String> modelEndings) {
        List<String> endings =
                Stream.concat(Stream.of("jar"), modelEndings.stream()).toList();
        Listing listing = new Listing(new TreeMap<>(), new ArrayList<>());
        for (Path folder : folders) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                entries.forEach(file -> listing.consider(file, endings));
            } catch (NoSuchFileException notYet) {
                // The default folder need not exist; it is read from when it does.
            } catch (IOException e) {
                listing.unreadable(folder, e);
            } catch (DirectoryIteratorException e) {
                listing.unreadable(folder, Objects.requireNonNull(e.getCause()));
            }
        }
        return listing;
    }

    static boolean isJar(Path file) {
        return name(file).endsWith(".jar");
    }

    String stamp(Path file) {
        return stamps.getOrDefault(file, ABSENT);
    }

    private void consider(Path file, List<String> endings) {
        String name = name(file);
        // Editors and file managers keep their own files under such names.
        if (name.startsWith(".") || name.startsWith("~") || name.startsWith("#")) {
            return;
        }
        for (String ending : endings) {
            if (name.endsWith("." + ending)) {
                addStamp(file);
            } else if (name.endsWith("." + ending + ".txt") || name.endsWith("." + ending + ".zip")) {
                problems.add(new Problem(file.toString(), "not loaded: its name must end in ." + ending));
            }
        }
    }

    /** The time of the last status change also shows a copy that keeps the old size and modification time. */
    private void addStamp(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            Map<String, Object> facts = Files.readAttributes(
                    file, (unix ? "unix:ctime," : "") + "size,lastModifiedTime,fileKey,isRegularFile");
            if (Boolean.TRUE.equals(facts.get("isRegularFile"))) {
                stamps.put(file, new TreeMap<>(facts).toString());
            } else {
                problems.add(new Problem(file.toString(), "not loaded: it is not a file"));
            }
        } catch (IOException e) {
            if (Files.isSymbolicLink(file) || !(e instanceof NoSuchFileException)) {
                unreadable(file, e);
            }
        }
    }

    private void unreadable(Path path, IOException error) {
        problems.add(new Problem(path.toString(), "cannot be read: " + FileErrors.reason(error)));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
