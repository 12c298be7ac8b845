package org.refugia.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.Monitor;
import org.refugia.Request;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Cluster;
import org.refugia.internal.support.spi.Requested;
import org.refugia.internal.support.text.OptionValues;
import org.refugia.option.Option;
import org.refugia.option.Variation;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/** One analyzer at work within a run, on a system and options that have been checked for it. */
final class AnalyzerCall implements Analysis, Requested {
    private final Run run;
    private final Analyzer analyzer;
    private final CompiledSystem system;
    private final Monitor monitor;
    private final Optional<Delegation> delegation;
    private final OptionValues options;
    private final Map<String, List<String>> texts;

    AnalyzerCall(Run run, Analyzer analyzer, CompiledSystem system, Map<String, List<String>> given, Monitor monitor) {
        this.run = run;
        this.analyzer = analyzer;
        this.system = system;
        this.monitor = monitor;
        if (system.definition().discrete() && !analyzer.acceptsDiscreteTime()) {
            throw new InputException(analyzer.id() + " does not apply to "
                    + system.definition().id() + ", a discrete-time model: its states have 'next' in place of 'rate'");
        }
        delegation = Delegation.of(analyzer, given, run);
        options = new OptionValues(
                analyzer.id(),
                analyzer.options(),
                delegation.isPresent() ? delegation.get().outer() : given);
        texts = new LinkedHashMap<>(options.texts());
        checkVariations();
        if (delegation.isPresent()) {
            // Bad options are one error now, not a failure at every point later.
            Delegation inner = delegation.get();
            inner(inner.analyzer(), system, inner.inner())
                    .texts
                    .forEach((name, values) -> texts.put(inner.prefix() + name, values));
        }
    }

    private void checkVariations() {
        for (Option<?> option : analyzer.options()) {
            for (Object value : options.all(option)) {
                if (value instanceof Variation variation) {
                    system.with(variation.name(), variation.low()).with(variation.name(), variation.high());
                }
            }
        }
    }

    Result result() {
        checkCancelled();
        Result result = analyzer.analyze(this);
        if (result == null) {
            throw new ComputationException("the analyzer " + analyzer.id() + " returned no result");
        }
        return result;
    }

    /** The options in force, those of an inner analyzer under their prefix. */
    Map<String, List<String>> optionTexts() {
        return texts;
    }

    private AnalyzerCall inner(Analyzer other, CompiledSystem on, Map<String, List<String>> given) {
        return new AnalyzerCall(run, other, on, given, Monitor.NONE);
    }

    @Override
    public Optional<Request> request() {
        return run.requestOf(this);
    }

    @Override
    public Optional<Cluster> cluster() {
        return run.cluster();
    }

    @Override
    public CompiledSystem system() {
        return system;
    }

    @Override
    public CompiledSystem system(String model) {
        return run.system(model);
    }

    @Override
    public <T> T get(Option<T> option) {
        return options.get(option);
    }

    @Override
    public <T> Optional<T> find(Option<T> option) {
        return options.find(option);
    }

    @Override
    public <T> List<T> all(Option<T> option) {
        return options.all(option);
    }

    @Override
    public Simulator simulator() {
        return run.simulator();
    }

    @Override
    public Result run(String other, CompiledSystem on, Map<String, List<String>> given) {
        return inner(run.analyzer(other), on, given).result();
    }

    @Override
    public Result delegate(CompiledSystem on) {
        Delegation named = delegation.orElseThrow(() -> new IllegalStateException("no option named an analyzer"));
        return inner(named.analyzer(), on, named.inner()).result();
    }

    @Override
    public void progress(double fraction) {
        monitor.progress(fraction);
        checkCancelled();
    }

    @Override
    public void checkCancelled() {
        run.checkCancelled();
    }
}
