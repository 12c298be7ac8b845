package org.refugia.dropfolder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/** Says in plain words why a bundle does not resolve. The framework's own message is a nest of filters. */
final class Needs {
    private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;
    private static final int MOST_LISTED = 3;

    private Needs() {}

    /** Empty if each need could be met alone, and only their combination fails. */
    static List<String> unmet(Bundle bundle, FrameworkWiring wiring) {
        List<String> needs = new ArrayList<>();
        for (Requirement requirement : bundle.adapt(BundleRevision.class).getRequirements(null)) {
            Map<String, String> directives = requirement.getDirectives();
            boolean mandatory = directives
                            .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, "mandatory")
                            .equals("mandatory")
                    && directives
                            .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, "resolve")
                            .equals("resolve");
            if (mandatory && wiring.findProviders(requirement).isEmpty()) {
                needs.add(explain(
                        requirement.getNamespace(),
                        directives.getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, ""),
                        wiring));
            }
        }
        if (needs.size() <= MOST_LISTED) {
            return needs;
        }
        List<String> first = new ArrayList<>(needs.subList(0, MOST_LISTED));
        first.add("and " + (needs.size() - MOST_LISTED) + " more");
        return first;
    }

    static String newerJava(String needed) {
        return "it was built for Java " + needed + ", and this is Java "
                + Runtime.version().feature() + ": build it with --release "
                + Runtime.version().feature() + ", or run a newer Java";
    }

    private static String explain(String namespace, String filter, FrameworkWiring wiring) {
        Optional<String> version = term(filter, "version>?=");
        if (namespace.equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE) && version.isPresent()) {
            return newerJava(version.get());
        }
        Optional<String> name = term(filter, Pattern.quote(namespace) + "=");
        if (!namespace.equals(PACKAGE) || name.isEmpty()) {
            return "it needs " + name.orElse(filter) + " (" + namespace + ")"
                    + version.map(least -> " version " + least).orElse("") + ", which no bundle provides";
        }
        Optional<Version> present = wiring.findProviders(new AnyVersion(name.get())).stream()
                .map(Needs::version)
                .max(Version::compareTo);
        if (present.isEmpty() || version.isEmpty()) {
            return "it imports the package " + name.get()
                    + ", which no bundle provides: drop that library here as a bundle, or embed it";
        }
        boolean newer = Version.parseVersion(version.get()).compareTo(present.get()) > 0;
        return "it was built for " + (newer ? "a newer" : "an older") + " version of "
                + (name.get().startsWith("org.refugia") ? "Refugia" : "a library") + ": it needs the package "
                + name.get() + " at " + version.get() + ", and this platform has " + present.get();
    }

    private static Version version(BundleCapability export) {
        return export.getAttributes().get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE) instanceof Version version
                ? version
                : Version.emptyVersion;
    }

    private static Optional<String> term(String filter, String start) {
        Matcher matcher = Pattern.compile("\\(" + start + "([^)]+)\\)").matcher(filter);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    /** Asks for a package by name alone. */
    private record AnyVersion(String name) implements Requirement {
        @Override
        public String getNamespace() {
            return PACKAGE;
        }

        @Override
        public Map<String, String> getDirectives() {
            return Map.of(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "(" + PACKAGE + "=" + name + ")");
        }

        @Override
        public Map<String, Object> getAttributes() {
            return Map.of();
        }

        @Override
        public @Nullable Resource getResource() {
            return null;
        }
    }
}
