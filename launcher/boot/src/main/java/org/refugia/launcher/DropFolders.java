package org.refugia.launcher;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refugia.fault.InputException;

/** Finds and checks the folders that users drop plugins into. */
final class DropFolders {
    private DropFolders() {}

    /** The named folders, which must exist, and then the default one, which need not. */
    static List<Path> withDefault(List<String> named) {
        List<Path> paths = new ArrayList<>();
        for (String name : named) {
            paths.add(path(name));
        }
        List<Path> folders = new ArrayList<>(existing(paths));
        defaultFolder().filter(folder -> !folders.contains(folder)).ifPresent(folders::add);
        return folders;
    }

    static List<Path> existing(List<Path> folders) {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new InputException("the plugin folder " + folder
                        + (Files.exists(folder) ? " is a file; name the folder that holds it" : " does not exist"));
            }
        }
        return folders.stream().map(DropFolders::absolute).distinct().toList();
    }

    static boolean areEmpty(List<Path> folders) {
        for (Path folder : folders) {
            String[] names = folder.toFile().list();
            if (names == null ? Files.exists(folder) : names.length > 0) {
                return false;
            }
        }
        return true;
    }

    /** Gives a new user the folder to drop files into. If that fails, there is just no such folder. */
    static void createDefault() {
        defaultFolder().ifPresent(folder -> folder.toFile().mkdirs());
    }

    /** An empty {@code REFUGIA_PLUGINS} turns the default folder off. */
    private static Optional<Path> defaultFolder() {
        String chosen = System.getenv("REFUGIA_PLUGINS");
        if (chosen != null) {
            return chosen.isEmpty() ? Optional.empty() : Optional.of(absolute(path(chosen)));
        }
        return Optional.of(path(System.getProperty("user.home"))
                .resolve(".refugia/plugins")
                .toAbsolutePath());
    }

    private static Path absolute(Path folder) {
        Path absolute = folder.toAbsolutePath();
        if (absolute.toString().contains(File.pathSeparator)) {
            throw new InputException(
                    "the path of a plugin folder cannot hold '" + File.pathSeparator + "': " + absolute);
        }
        return absolute;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException("the plugin folder is no path: " + e.getMessage(), e);
        }
    }
}
