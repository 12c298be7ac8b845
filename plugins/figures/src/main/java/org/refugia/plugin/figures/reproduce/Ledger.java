package org.refugia.plugin.figures.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refugia.internal.support.io.AtomicFile;

/** The list of the files that reproductions wrote into a folder, with their SHA-256, as {@code sha256sum} has it. */
final class Ledger {
    private static final String FILE = ".refugia-files";
    /** Admits no path that could lead out of the folder. */
    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  ((?:[a-z0-9-]+/)?[a-z0-9][a-z0-9._-]*)");

    private final Path folder;
    private final Map<String, Set<String>> hashes = new TreeMap<>();

    Ledger(Path folder) throws IOException {
        this.folder = folder;
        if (Files.isRegularFile(folder.resolve(FILE))) {
            for (String line : Files.readAllLines(folder.resolve(FILE))) {
                Matcher entry = LINE.matcher(line);
                if (entry.matches()) {
                    hashesOf(entry.group(2)).add(entry.group(1));
                }
            }
        }
    }

    Set<String> paths() {
        return new TreeSet<>(hashes.keySet());
    }

    boolean lists(String path) {
        return hashes.containsKey(path);
    }

    /** Whether the file is still just as it was written. */
    boolean isUntouched(String path) throws IOException {
        Path file = folder.resolve(path);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && hashes.getOrDefault(path, Set.of()).contains(hash(Files.readAllBytes(file)));
    }

    void enter(String path, byte[] content) {
        hashesOf(path).add(hash(content));
    }

    void strike(String path) {
        hashes.remove(path);
    }

    void save() {
        StringBuilder lines = new StringBuilder();
        hashes.forEach((path, all) -> all.forEach(hash -> lines.append(hash + "  " + path + "\n")));
        AtomicFile.write(folder.resolve(FILE), lines.toString());
    }

    private Set<String> hashesOf(String path) {
        return hashes.computeIfAbsent(path, unused -> new TreeSet<>());
    }

    private static String hash(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
