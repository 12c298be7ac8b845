package org.refugia.engine;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Starts the engine. Were it a component, an analyzer that refers to the facade would close a circle: the engine
 * fetches every analyzer while it is still being activated.
 */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>='org.refugia.Refugia,org.refugia.math.Algebra'")
public final class EngineActivator implements BundleActivator {
    private @Nullable Engine engine;

    @Override
    public void start(BundleContext context) {
        Engine started = new Engine(context);
        engine = started;
        started.publish();
    }

    @Override
    public void stop(BundleContext context) {
        if (engine != null) {
            engine.close();
            engine = null;
        }
    }
}
