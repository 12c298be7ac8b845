package org.refugia.dropins.hanging;

import java.util.concurrent.Semaphore;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Waits for ever, deaf to interrupts. */
public final class HangingActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        new Semaphore(0).acquireUninterruptibly();
    }

    @Override
    public void stop(BundleContext context) {}
}
