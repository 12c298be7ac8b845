package org.refugia.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.ServiceRegistration;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.Model;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** Registers, for one test, the model {@code pond} and analyzers that report what they were given. */
final class Probes implements BeforeEachCallback, AfterEachCallback {
    private static final Option<Double> SHIFT =
            Option.number("shift", "added to the rate").within(-5, 5).withDefault("0");
    private static final Option<Boolean> LOUD = Option.flag("loud", "add a warning");
    private static final Option<String> SIDE = Option.choice("side", "which shore", "north", "south");
    private static final Option<String> OF =
            Option.analyzer("of", "what to run").required();

    private record Probe(String id, List<Option<?>> options, Function<Analysis, Result> code) implements Analyzer {
        @Override
        public String description() {
            return "Probes the " + id;
        }

        @Override
        public Result analyze(Analysis analysis) {
            return code.apply(analysis);
        }
    }

    final AtomicInteger runs = new AtomicInteger();
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    @Override
    public void beforeEach(ExtensionContext context) {
        ModelDefinition pond = ModelDefinition.builder("pond")
                .parameter("r", 1)
                .parameter("σ", 2)
                .state("x", 3, "r*x - σ")
                .preset(new Preset("cold", "in winter", Map.of("r", 0.25), Map.of()))
                .build();
        register(Model.class, () -> pond);
        register(Analyzer.class, new Probe("echo", List.of(SHIFT, LOUD, SIDE), this::echo));
        register(Analyzer.class, new Probe("outer", List.of(OF), analysis -> analysis.delegate(analysis.system())));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        registrations.forEach(ServiceRegistration::unregister);
    }

    void analyzer(String id, Function<Analysis, Result> code) {
        register(Analyzer.class, new Probe(id, List.of(), code));
    }

    <T> void register(Class<T> type, T service) {
        registrations.add(TestPlatform.context().registerService(type, service, null));
    }

    private Result echo(Analysis analysis) {
        runs.incrementAndGet();
        return Result.builder()
                .value("r", analysis.system().parameterValues()[0] + analysis.get(SHIFT))
                .value("x", analysis.system().initialState()[0])
                .value("rtol", analysis.simulator().tolerances().relative())
                .warnings(analysis.get(LOUD) ? List.of("too loud") : List.of())
                .build();
    }
}
