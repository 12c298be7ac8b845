package org.refugia.harness;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.Refugia;
import org.refugia.Request;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;

/**
 * One Felix for all tests of a module, with every bundle on their class path started, the module's own classes
 * among them. The API and support packages come from the class path, so tests and bundles share their types.
 */
public final class TestPlatform {
    private static final Set<String> SHARED = Set.of("org.refugia.api", "org.refugia.support", "slf4j.api");
    private static final List<String> NOT_INSTALLED = List.of(
            "org.refugia.harness",
            "org.apache.felix.framework",
            "osgi.",
            "org.osgi.service.component.annotations",
            "org.osgi.annotation",
            "org.osgi.namespace",
            "slf4j.",
            "junit-",
            "org.opentest4j",
            "org.apiguardian",
            "assertj-",
            "net.bytebuddy",
            "org.jspecify");
    private static final BundleContext CONTEXT = boot();

    private TestPlatform() {}

    public static BundleContext context() {
        return CONTEXT;
    }

    public static Refugia refugia() {
        return service(Refugia.class);
    }

    public static <T> T service(Class<T> type) {
        return CONTEXT.getService(Objects.requireNonNull(CONTEXT.getServiceReference(type), type.getName()));
    }

    public static Result run(Request request) {
        return refugia().run(request);
    }

    /** Calls code with a real analysis of the model, as the platform would call an analyzer. */
    public static <T> T analyze(ModelDefinition model, Function<Analysis, T> code) {
        return analyze(id -> Request.of(id, model), code);
    }

    /** Likewise for the request that {@code request} makes of an analyzer's id. */
    public static <T> T analyze(Function<String, Request> request, Function<Analysis, T> code) {
        AtomicReference<T> answer = new AtomicReference<>();
        Analyzer probe = new Analyzer() {
            @Override
            public String id() {
                return "probe-" + System.identityHashCode(this);
            }

            @Override
            public String description() {
                return "Runs a test's code";
            }

            @Override
            public boolean acceptsDiscreteTime() {
                return true;
            }

            @Override
            public Result analyze(Analysis analysis) {
                answer.set(code.apply(analysis));
                return Result.builder().build();
            }
        };
        ServiceRegistration<Analyzer> registration = CONTEXT.registerService(Analyzer.class, probe, null);
        try {
            run(request.apply(probe.id()));
        } finally {
            registration.unregister();
        }
        return Objects.requireNonNull(answer.get());
    }

    private static BundleContext boot() {
        try {
            List<String> exports = new ArrayList<>();
            List<Path> bundles = new ArrayList<>();
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                Path path = Path.of(entry);
                Attributes headers = manifest(path).orElseGet(Manifest::new).getMainAttributes();
                String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "");
                if (SHARED.contains(name)) {
                    exports.add(headers.getValue(Constants.EXPORT_PACKAGE));
                } else if (!name.isEmpty() && NOT_INSTALLED.stream().noneMatch(name::startsWith)) {
                    bundles.add(path);
                }
            }
            Path target = Files.createDirectories(Path.of("target"));
            Felix felix = new Felix(Map.of(
                    Constants.FRAMEWORK_STORAGE,
                            Files.createTempDirectory(target, "felix").toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, String.join(",", exports)));
            felix.start();
            List<Bundle> installed = new ArrayList<>();
            for (Path path : bundles) {
                installed.add(felix.getBundleContext()
                        .installBundle("reference:" + path.toFile().toURI()));
            }
            for (Bundle bundle : installed) {
                bundle.start();
            }
            return felix.getBundleContext();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<Manifest> manifest(Path entry) throws IOException {
        if (entry.toString().endsWith(".jar")) {
            try (JarFile jar = new JarFile(entry.toFile())) {
                return Optional.ofNullable(jar.getManifest());
            }
        }
        Path file = entry.resolve(JarFile.MANIFEST_NAME);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(new Manifest(in));
        }
    }
}
