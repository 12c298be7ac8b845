package org.refugia.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.refugia.internal.support.io.AtomicFile;

/**
 * Which jars of a distribution offer which names, and which other jars they need. It is kept beside the class archive,
 * and so fits the same jars.
 */
final class BundleIndex {
    private static final String PACKAGES = "packages";
    private static final String ALWAYS = "always";
    private static final String ANALYZER = "analyzer.";
    private static final String OFFERS = "offers.";
    private static final String NEEDS = "needs.";

    /** No file name holds it. */
    private static final String SEPARATOR = "/";

    private final Properties entries = new Properties();

    /** An index that cannot be read is an empty one, which knows no analyzer. */
    static BundleIndex read(File file) {
        BundleIndex index = new BundleIndex();
        try (InputStream in = new FileInputStream(file)) {
            index.entries.load(in);
            return index;
        } catch (IOException | IllegalArgumentException e) {
            return new BundleIndex();
        }
    }

    void write(File file) {
        AtomicFile.write(file.toPath(), out -> entries.store(out, null));
    }

    boolean knowsAnalyzer(String id) {
        return entries.containsKey(ANALYZER + id);
    }

    /** The jars that must run for a name to be found, with those that must always run. */
    Set<String> jarsFor(String name) {
        Set<String> jars = new HashSet<>();
        collect(ALWAYS, jars);
        collect(ANALYZER + name, jars);
        collect(OFFERS + name, jars);
        return jars;
    }

    /** The framework's packages that any of the jars imports, in the syntax of a manifest. */
    String systemPackages() {
        return entries.getProperty(PACKAGES, "");
    }

    void setSystemPackages(String exports) {
        entries.setProperty(PACKAGES, exports);
    }

    void addEssential(String jar) {
        add(ALWAYS, jar);
    }

    void addAnalyzer(String jar, String id) {
        add(ANALYZER + id, jar);
    }

    void addOffer(String jar, String name) {
        add(OFFERS + name, jar);
    }

    void addNeed(String jar, String needed) {
        add(NEEDS + jar, needed);
    }

    private void collect(String key, Set<String> jars) {
        for (String jar : list(key)) {
            if (jars.add(jar)) {
                collect(NEEDS + jar, jars);
            }
        }
    }

    private void add(String key, String jar) {
        if (!list(key).contains(jar)) {
            entries.merge(key, jar, (earlier, added) -> earlier + SEPARATOR + added);
        }
    }

    private List<String> list(String key) {
        String jars = entries.getProperty(key);
        return jars == null ? List.of() : List.of(jars.split(SEPARATOR, -1));
    }
}
