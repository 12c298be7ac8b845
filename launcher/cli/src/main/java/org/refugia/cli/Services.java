package org.refugia.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.refugia.fault.ComputationException;

/** Looks services up when a command needs them, so that the others are never activated. */
record Services(BundleContext context) {
    /** All of a type, the highest ranking first. */
    <T> List<T> all(Class<T> type) {
        List<ServiceReference<T>> references;
        try {
            references = new ArrayList<>(context.getServiceReferences(type, null));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("no filter was given", e);
        }
        references.sort(Collections.reverseOrder());
        List<T> services = new ArrayList<>();
        for (ServiceReference<T> reference : references) {
            T service = context.getService(reference);
            if (service != null) {
                services.add(service);
            }
        }
        return services;
    }

    <T> T one(Class<T> type) {
        List<T> services = all(type);
        if (services.isEmpty()) {
            throw new ComputationException("this command needs a bundle that provides " + type.getName()
                    + ", and none is running; 'refugia plugins' may tell why");
        }
        return services.get(0);
    }

    List<Bundle> bundles() {
        return List.of(context.getBundles());
    }

    /** The product's version, which is this bundle's. */
    Version version() {
        return context.getBundle().getVersion();
    }
}
