package org.refugia.plugin.figures.reproduce;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.AtomicFile;

/** The folder of a reproduction. Only a file that an earlier one wrote, and nobody changed, is replaced or removed. */
final class SiteFolder {
    private final Path folder;
    private final Ledger ledger;

    SiteFolder(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--out needs a folder, and " + folder + " is a file");
        }
        this.folder = folder;
        this.ledger = new Ledger(folder);
    }

    /** Fails now, not after all the computing, if the pages could not be written. */
    void checkRoomFor(List<String> pages) throws IOException {
        for (String page : pages) {
            if (exists(page) && !ledger.lists(page)) {
                throw new InputException(folder.resolve(page)
                        + " exists, and reproduce did not write it; move it, or choose another folder with --out");
            }
        }
        if (!Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
            throw new InputException("cannot write into " + folder + ": permission denied");
        }
    }

    boolean hasPageOf(String study) {
        return ledger.lists(study + ".html") && exists(study + ".html");
    }

    /** Writes the files, then removes those of earlier runs, except the {@code kept} studies'. */
    void write(Map<String, byte[]> files, Collection<String> kept, Consumer<String> warnings) throws IOException {
        // Old and new hashes are both listed meanwhile, so the run after an interrupted one knows every file.
        files.forEach(ledger::enter);
        ledger.save();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String path = file.getKey();
            if (exists(path) && !ledger.isUntouched(path)) {
                warnings.accept(
                        folder.resolve(path) + " is not as reproduce wrote it, and is kept as " + setAside(path));
            }
            AtomicFile.write(folder.resolve(path), out -> out.write(file.getValue()));
            ledger.strike(path);
            ledger.enter(path, file.getValue());
        }
        for (String path : ledger.paths()) {
            if (!files.containsKey(path) && !kept.contains(path.split("[./]", 2)[0])) {
                remove(path);
            }
        }
        ledger.save();
    }

    private Path setAside(String path) throws IOException {
        int ending = path.lastIndexOf('.');
        String free;
        int number = 1;
        do {
            free = path.substring(0, ending) + ".yours-" + number++ + path.substring(ending);
        } while (exists(free));
        return Files.move(folder.resolve(path), folder.resolve(free));
    }

    private void remove(String path) throws IOException {
        if (ledger.isUntouched(path)) {
            Files.delete(folder.resolve(path));
            Path parent = folder.resolve(path).resolveSibling("");
            if (path.contains("/") && !Files.isSymbolicLink(parent)) {
                deleteIfEmpty(parent);
            }
        }
        ledger.strike(path);
    }

    private static void deleteIfEmpty(Path subfolder) throws IOException {
        try {
            Files.delete(subfolder);
        } catch (DirectoryNotEmptyException stillInUse) {
            // It goes with its last file, unless that is the user's.
        }
    }

    private boolean exists(String path) {
        return Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS);
    }
}
