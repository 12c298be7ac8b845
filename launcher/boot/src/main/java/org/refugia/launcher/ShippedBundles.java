package org.refugia.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.refugia.internal.support.spi.DormantBundles;
import org.refugia.internal.support.spi.LoadReport;

/** Installs and starts the bundles of a distribution, each once. One that fails is reported, and the rest go on. */
final class ShippedBundles implements DormantBundles, LoadReport {
    private static final String DROP_FOLDER = "org.refugia.drop-folder";

    /** The shell uses this bundle's classes. Starting it would open a second session on the terminal. */
    private static final String GOGO_JLINE = "org.apache.felix.gogo.jline";

    private final Bundle framework;
    private final ClassPathBundles connector;
    private final BundleIndex index;
    private final List<File> dormant;
    private final List<Problem> problems = new ArrayList<>();

    ShippedBundles(Bundle framework, ClassPathBundles connector, List<File> jars, BundleIndex index) {
        this.framework = framework;
        this.connector = connector;
        this.index = index;
        this.dormant = new ArrayList<>(jars);
    }

    @Override
    public synchronized void wake(String name) {
        Set<String> wanted = index.jarsFor(name);
        List<File> jars = new ArrayList<>();
        for (File jar : dormant) {
            if (wanted.contains(jar.getName())) {
                jars.add(jar);
            }
        }
        start(jars);
    }

    @Override
    public synchronized void wakeAll() {
        start(List.copyOf(dormant));
    }

    @Override
    public synchronized List<Problem> problems() {
        return List.copyOf(problems);
    }

    static boolean isDropFolder(Bundle bundle) {
        return DROP_FOLDER.equals(bundle.getSymbolicName());
    }

    private void start(List<File> jars) {
        if (jars.isEmpty()) {
            return;
        }
        // First, since a bundle may ask for more as it starts.
        dormant.removeAll(jars);
        List<Bundle> bundles = install(jars);
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        // The drop folder reads its files as it starts, and needs all else for that.
        bundles.sort((one, other) -> Boolean.compare(isDropFolder(one), isDropFolder(other)));
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null
                        && !GOGO_JLINE.equals(bundle.getSymbolicName())) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                problems.add(new Problem(bundle.getSymbolicName(), "did not start: " + e.getMessage()));
            }
        }
    }

    private List<Bundle> install(List<File> jars) {
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            try {
                bundles.add(framework.getBundleContext().installBundle(connector.location(jar)));
            } catch (BundleException e) {
                problems.add(new Problem(jar.toString(), "cannot be installed: " + e.getMessage()));
            }
        }
        return bundles;
    }
}
