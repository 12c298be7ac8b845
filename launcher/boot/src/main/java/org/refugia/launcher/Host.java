package org.refugia.launcher;

import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.refugia.fault.ComputationException;
import org.refugia.internal.support.spi.DormantBundles;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.internal.support.spi.LoadReport.Problem;

/** A running Felix with the bundles of a distribution. */
final class Host {
    private static final long STOP_MILLISECONDS = 3000;

    private final Felix felix;
    private final Storage storage;
    private final ShippedBundles bundles;

    private Host(Felix felix, Storage storage, ShippedBundles bundles) {
        this.felix = felix;
        this.storage = storage;
        this.bundles = bundles;
    }

    /** Starts all bundles. */
    static Host start(Distribution distribution, Settings settings) {
        Map<String, String> exports = Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, distribution.sharedPackages());
        Host host = startFramework(distribution, settings, exports, new BundleIndex());
        host.bundles.wakeAll();
        if (!host.problems().isEmpty()) {
            host.context().registerService(LoadReport.class, host.bundles, null);
        }
        return host;
    }

    /** Starts the bundles that one analyzer needs, and each other bundle when something asks for what it offers. */
    static Host startFor(String analyzer, BundleIndex index, Distribution distribution, Settings settings) {
        // No other bundles will come, so the framework need not export the hundreds of packages that these do not use.
        Map<String, String> exports = Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES, index.systemPackages());
        Host host = startFramework(distribution, settings, exports, index);
        host.context().registerService(DormantBundles.class, host.bundles, null);
        host.bundles.wake(analyzer);
        return host;
    }

    private static Host startFramework(
            Distribution distribution, Settings settings, Map<String, String> exports, BundleIndex index) {
        Map<String, Object> properties = settings.frameworkProperties();
        properties.putAll(exports);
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
        return new Host(
                felix, storage, new ShippedBundles(felix, connector, distribution.bundles(settings.use()), index));
    }

    /** The bundles of the distribution that did not start. */
    List<Problem> problems() {
        return bundles.problems();
    }

    BundleContext context() {
        BundleContext context = felix.getBundleContext();
        if (context == null) {
            throw new IllegalStateException("the platform is closed");
        }
        return context;
    }

    <T> T service(Class<T> type) {
        BundleContext context = context();
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new ComputationException("the installation is damaged: no bundle provides " + type.getName()
                    + (problems().isEmpty() ? "" : "; " + problems().get(0)));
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
}
