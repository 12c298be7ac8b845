package org.refugia.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.refugia.Analyzer;
import org.refugia.Exporter;
import org.refugia.Integrator;
import org.refugia.Model;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.internal.support.spi.ModelFormat;
import org.refugia.study.Study;

/** Draws up a {@link BundleIndex} from the services and wires of a framework in which all bundles run. */
final class Survey {
    private final BundleContext context;
    private final BundleIndex index = new BundleIndex();

    private Survey(BundleContext context) {
        this.context = context;
    }

    /** Empty if any plugin has a problem: which of two with one id wins, for one, depends on the order of starting. */
    static BundleIndex of(BundleContext context) {
        Survey survey = new Survey(context);
        List<Bundle> bundles = List.of(context.getBundles());
        if (bundles.stream().allMatch(survey::reportsNoProblem)) {
            bundles.stream().filter(Survey::isShipped).forEach(survey::record);
            survey.recordSystemPackages();
        }
        return survey.index;
    }

    private boolean reportsNoProblem(Bundle bundle) {
        return services(bundle).stream()
                .noneMatch(service -> service instanceof LoadReport report
                        && !report.problems().isEmpty());
    }

    private void recordSystemPackages() {
        BundleWiring framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(BundleWiring.class);
        index.setSystemPackages(framework.getProvidedWires(PackageNamespace.PACKAGE_NAMESPACE).stream()
                .map(wire -> wire.getCapability().getAttributes())
                .map(export -> export.get(PackageNamespace.PACKAGE_NAMESPACE) + ";version="
                        + export.get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE))
                .distinct()
                .collect(Collectors.joining(",")));
    }

    /** A bundle can wait if it is a library, or if all its services are looked up by name. */
    private void record(Bundle bundle) {
        String jar = jar(bundle);
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        List<Object> services = services(bundle);
        boolean canWait = !services.isEmpty() || !wiring.getProvidedWires(null).isEmpty();
        for (Object service : services) {
            canWait &= recordNames(jar, service);
        }
        List<Bundle> needed = new ArrayList<>();
        wiring.getRequiredWires(null)
                .forEach(wire -> needed.add(wire.getProvider().getBundle()));
        if (canWait) {
            each(bundle.getServicesInUse()).forEach(used -> needed.add(used.getBundle()));
        } else if (!ShippedBundles.isDropFolder(bundle)) {
            // The index is not used where a drop folder holds anything.
            index.addEssential(jar);
        }
        needed.stream().filter(Survey::isShipped).forEach(provider -> index.addNeed(jar, jar(provider)));
    }

    /** Tells whether the service is of a kind that an analysis finds by its names, or never needs. */
    private boolean recordNames(String jar, Object service) {
        List<String> names = new ArrayList<>();
        if (service instanceof Analyzer analyzer) {
            index.addAnalyzer(jar, analyzer.id());
        }
        if (service instanceof Model model) {
            names.add(model.definition().id());
        }
        if (service instanceof Integrator integrator) {
            names.add(integrator.id());
        }
        if (service instanceof Exporter exporter) {
            names.add(exporter.id());
            names.addAll(exporter.endings());
        }
        if (service instanceof ModelFormat format) {
            names.addAll(format.endings());
        }
        if (service instanceof Command command) {
            names.add(command.id());
        }
        names.forEach(name -> index.addOffer(jar, name));
        return !names.isEmpty() || service instanceof Analyzer || service instanceof Study;
    }

    private List<Object> services(Bundle bundle) {
        return each(bundle.getRegisteredServices())
                .<Object>flatMap(reference -> Stream.ofNullable(context.getService(reference)))
                .toList();
    }

    private static Stream<ServiceReference<?>> each(ServiceReference<?> @Nullable [] references) {
        return references == null ? Stream.empty() : Stream.of(references);
    }

    private static boolean isShipped(Bundle bundle) {
        return bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID;
    }

    /** The rehearsal has every bundle on the class path, so a location ends in the plain path of the jar. */
    private static String jar(Bundle bundle) {
        return new File(bundle.getLocation()).getName();
    }
}
