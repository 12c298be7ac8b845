package org.refugia.engine;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The versions behind a result: Java, the bundles that took part, and the libraries that they are wired to. */
final class Software {
    private Software() {}

    static Map<String, String> versions(Collection<Bundle> bundles) {
        Map<String, String> versions = new TreeMap<>();
        versions.put("java", System.getProperty("java.version", ""));
        for (Bundle bundle : bundles) {
            add(bundle, versions);
        }
        return versions;
    }

    private static void add(Bundle bundle, Map<String, String> versions) {
        String name = String.valueOf(bundle.getSymbolicName());
        if (versions.putIfAbsent(name, bundle.getVersion().toString()) != null) {
            return;
        }
        // A bundle that was removed during the run has no wiring.
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        List<BundleWire> wires = wiring == null ? null : wiring.getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE);
        for (BundleWire wire : wires == null ? List.<BundleWire>of() : wires) {
            add(wire.getProvider().getBundle(), versions);
        }
    }
}
