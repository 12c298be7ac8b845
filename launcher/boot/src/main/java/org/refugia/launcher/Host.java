package org.refugia.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.refugia.fault.ComputationException;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.internal.support.spi.LoadReport.Problem;

/** A running Felix with the bundles of a distribution. A bundle that fails is reported, and the rest go on. */
final class Host {
    private static final String DROP_FOLDER = "org.refugia.drop-folder";

    /** The shell uses this bundle's classes. Starting it would open a second session on the terminal. */
    private static final String GOGO_JLINE = "org.apache.felix.gogo.jline";

    private static final long STOP_MILLISECONDS = 3000;

    private final Felix felix;
    private final Storage storage;
    private final List<Problem> problems = new ArrayList<>();

    private Host(Felix felix, Storage storage) {
        this.felix = felix;
        this.storage = storage;
    }

    static Host start(Distribution distribution, Settings settings) {
        Map<String, Object> properties = settings.frameworkProperties();
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, distribution.sharedPackages());
        properties.put("refugia.home", distribution.home().toString());
        Storage storage = new Storage();
        properties.put(Constants.FRAMEWORK_STORAGE, storage.folder().toString());
        ClassPathBundles connector = new ClassPathBundles();
        Felix felix = new Felix(properties, connector);
        try {
            felix.start();
        } catch (BundleException e) {
            storage.close();
            throw new ComputationException("the OSGi framework did not start: " + e.getMessage(), e);
        }
        Storage.discardWritesTo(felix.getDataFile("bundle.id").toPath());
        Host host = new Host(felix, storage);
        host.startBundles(host.install(distribution.bundles(settings.use()), connector));
        return host;
    }

    /** The bundles of the distribution that did not start. */
    List<Problem> problems() {
        return List.copyOf(problems);
    }

    <T> T service(Class<T> type) {
        BundleContext context = felix.getBundleContext();
        if (context == null) {
            throw new IllegalStateException("the platform is closed");
        }
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new ComputationException("the installation is damaged: no bundle provides " + type.getName()
                    + (problems.isEmpty() ? "" : "; " + problems.get(0)));
        }
        return service;
    }

    /** Stops the bundles, but does not wait long for one that hangs. */
    void stop() {
        try {
            felix.stop();
            felix.waitForStop(STOP_MILLISECONDS);
        } catch (BundleException e) {
            throw new ComputationException("the OSGi framework did not stop: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            storage.close();
        }
    }

    private List<Bundle> install(List<File> jars, ClassPathBundles connector) {
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            try {
                bundles.add(felix.getBundleContext().installBundle(connector.location(jar)));
            } catch (BundleException e) {
                problems.add(new Problem(jar.toString(), "cannot be installed: " + e.getMessage()));
            }
        }
        return bundles;
    }

    private void startBundles(List<Bundle> bundles) {
        felix.adapt(FrameworkWiring.class).resolveBundles(bundles);
        // The drop folder reads its files as it starts, and needs all else for that.
        bundles.sort(Comparator.comparing(bundle -> DROP_FOLDER.equals(bundle.getSymbolicName())));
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
        if (!problems.isEmpty()) {
            felix.getBundleContext().registerService(LoadReport.class, this::problems, null);
        }
    }
}
