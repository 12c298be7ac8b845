package org.refugia.dropfolder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import org.osgi.framework.Constants;
import org.refugia.fault.InputException;

/** Reads a jar to its end before the framework sees it: a framework opens classes only when they are first used. */
final class JarCheck {
    private static final long MOST_UNPACKED_BYTES = 1L << 30;

    /** A class file's major version is its Java release plus this. */
    private static final int CLASS_VERSION_OFFSET = 44;

    private final byte[] buffer = new byte[1 << 16];
    private long unpacked;

    private JarCheck() {}

    static void check(Path file) {
        JarCheck check = new JarCheck();
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                try (InputStream content = jar.getInputStream(entry)) {
                    check.read(entry, content);
                }
            }
            Manifest manifest = jar.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new InputException("it is a jar but not an OSGi bundle: its manifest has no Bundle-SymbolicName");
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private void read(JarEntry entry, InputStream content) throws IOException {
        CRC32 checksum = new CRC32();
        int count = content.readNBytes(buffer, 0, buffer.length);
        int release = count < 8 ? 0 : ((buffer[6] & 0xFF) << 8 | (buffer[7] & 0xFF)) - CLASS_VERSION_OFFSET;
        while (count > 0) {
            checksum.update(buffer, 0, count);
            unpacked += count;
            if (unpacked > MOST_UNPACKED_BYTES) {
                throw new InputException("it unpacks to more than the limit of 1 GB");
            }
            count = content.readNBytes(buffer, 0, buffer.length);
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException("wrong checksum for " + entry.getName());
        }
        String name = entry.getName();
        boolean loadable =
                name.endsWith(".class") && !name.startsWith("META-INF/") && !name.endsWith("module-info.class");
        if (loadable && release > Runtime.version().feature()) {
            throw new InputException(Needs.newerJava(Integer.toString(release)));
        }
    }

    /** The message leaves the cause out, so that it stays the same while a slow copy grows. */
    private static InputException damaged(Exception cause) {
        return new InputException(
                "it is not a whole jar: it is damaged, or still being copied; it is read again when it changes", cause);
    }
}
