package org.refugia.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Lets those bundles of the distribution that are also on the JVM's class path take their classes from there (OSGi
 * Core 8, chapter 60, Connect). They are resolved, started and stopped like any other.
 *
 * <p>This is for speed. The JVM maps archived classes and lambdas directly only for its own class loaders; a bundle's
 * loader must first read each class from its jar, and link each lambda anew.
 */
final class ClassPathBundles implements ModuleConnector {
    private static final String SCHEME = "classpath:";

    private final List<String> classPath =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));

    /** The location to install a jar under. Either way it is read where it lies, and not copied. */
    String location(File jar) {
        return classPath.contains(jar.getPath())
                ? SCHEME + jar
                : "reference:file:" + jar.toURI().getRawPath();
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // Nothing is stored.
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return location.startsWith(SCHEME)
                ? Optional.of(new Jar(new File(location.substring(SCHEME.length()))))
                : Optional.empty();
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    private static final class Jar implements ConnectModule, ConnectContent {
        private final File file;
        private volatile @Nullable ZipFile zip;

        Jar(File file) {
            this.file = file;
        }

        @Override
        public ConnectContent getContent() {
            return new Jar(file);
        }

        @Override
        public void open() throws IOException {
            zip = new ZipFile(file);
        }

        @Override
        public void close() throws IOException {
            opened().close();
        }

        /** None, so that the framework reads the manifest. */
        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.empty();
        }

        @Override
        public Iterable<String> getEntries() {
            List<String> names = new ArrayList<>();
            for (ZipEntry entry : Collections.list(opened().entries())) {
                names.add(entry.getName());
            }
            return names;
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            ZipEntry entry = opened().getEntry(path);
            return entry == null ? Optional.empty() : Optional.of(new Entry(opened(), entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }

        private ZipFile opened() {
            ZipFile opened = zip;
            if (opened == null) {
                throw new IllegalStateException(file + " is not open");
            }
            return opened;
        }
    }

    private record Entry(ZipFile zip, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        /** Unknown. An entry's time is local, and loading the time zone for it would slow the start. */
        @Override
        public long getLastModified() {
            return 0;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return zip.getInputStream(entry);
        }
    }
}
