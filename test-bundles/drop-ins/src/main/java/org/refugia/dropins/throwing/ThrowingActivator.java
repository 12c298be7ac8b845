package org.refugia.dropins.throwing;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Fails to start. */
public final class ThrowingActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        throw new IllegalStateException("the survey data are missing");
    }

    @Override
    public void stop(BundleContext context) {}
}
