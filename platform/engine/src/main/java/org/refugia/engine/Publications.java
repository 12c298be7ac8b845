package org.refugia.engine;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** Services that are registered together and withdrawn together. */
final class Publications {
    private final BundleContext context;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    Publications(BundleContext context) {
        this.context = context;
    }

    <S> Publications add(Class<S> type, S service) {
        registrations.add(context.registerService(type, service, null));
        return this;
    }

    void withdraw() {
        for (ServiceRegistration<?> registration : registrations) {
            try {
                registration.unregister();
            } catch (IllegalStateException gone) {
                // The framework withdraws the services of a bundle that stops.
            }
        }
        registrations.clear();
    }
}
