package org.refugia.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.refugia.Analyzer;
import org.refugia.Integrator;
import org.refugia.Monitor;
import org.refugia.Request;
import org.refugia.engine.registry.Entry;
import org.refugia.engine.registry.Services;
import org.refugia.engine.system.BoundSystem;
import org.refugia.engine.system.ModelHash;
import org.refugia.engine.trajectory.HybridSimulator;
import org.refugia.fault.CancelledException;
import org.refugia.fault.InputException;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.spi.Cluster;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.result.Provenance;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/** One request, from its names to its result. It holds on to the services that it finds, so it ends on their version. */
final class Run {
    private static final String DEFAULT_INTEGRATOR = "auto";

    private final Services services;
    private final ModelLibrary library;
    private final Request request;
    private final Monitor monitor;
    private final Thread caller = Thread.currentThread();
    private final Set<Bundle> involved = new CopyOnWriteArraySet<>();
    private final Map<String, Analyzer> analyzers = new ConcurrentHashMap<>();
    private final String integratorId;
    private final Optional<Entry<Integrator>> integrator;
    private final Bundle engine;
    private volatile @Nullable AnalyzerCall outermost;
    private volatile boolean cancelled;

    Run(Services services, ModelLibrary library, Bundle engine, Request request, Monitor monitor) {
        this.services = services;
        this.library = library;
        this.engine = engine;
        this.request = request;
        this.monitor = monitor;
        integratorId = request.integrator().orElse(DEFAULT_INTEGRATOR);
        // An analysis that follows no trajectory does not miss the default integrator.
        integrator = request.integrator().isPresent()
                ? Optional.of(services.integrators.get(integratorId))
                : services.integrators.find(integratorId);
        involved.add(engine);
        if (integrator.isPresent()) {
            involved.add(integrator.get().bundle());
        }
    }

    Result result() {
        Analyzer analyzer = analyzer(request.analyzer());
        try {
            BoundSystem system = applyValues(
                    request.definition().isPresent()
                            ? library.compile(request.definition().get())
                            : system(request.model()));
            system.checkInitialState();
            AnalyzerCall call = new AnalyzerCall(this, analyzer, system, request.options(), monitor);
            outermost = call;
            Result.Builder result = call.result().toBuilder();
            if (system.usedFiniteDifferences()) {
                result.warning("the model's rates are Java code, so their derivatives are finite differences: about 10 "
                        + "digits for the first and fewer for higher ones, if the code is smooth");
            }
            return result.provenance(provenance(system, call.optionTexts())).build();
        } catch (RefugiaException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError e) {
            checkCancelled();
            throw Mishaps.explain("the analyzer " + request.analyzer(), e, involved);
        }
    }

    Analyzer analyzer(String id) {
        Analyzer known = analyzers.get(id);
        if (known != null) {
            return known;
        }
        Entry<Analyzer> entry = services.analyzers.get(id);
        involved.add(entry.bundle());
        analyzers.put(id, entry.value());
        return entry.value();
    }

    BoundSystem system(String model) {
        services.models.find(model).ifPresent(entry -> involved.add(entry.bundle()));
        return library.compile(library.find(model));
    }

    Optional<Request> requestOf(AnalyzerCall call) {
        return call.equals(outermost) ? Optional.of(request) : Optional.empty();
    }

    Optional<Cluster> cluster() {
        BundleContext context = engine.getBundleContext();
        return Optional.ofNullable(context.getServiceReference(Cluster.class)).map(context::getService);
    }

    Simulator simulator() {
        if (integrator.isEmpty()) {
            throw new InputException("the default integrator '" + integratorId
                    + "' is not running: start its bundle, or choose another");
        }
        return new HybridSimulator(integrator.get().value(), request.tolerances(), this::checkCancelled);
    }

    /** Once cancelled, always: a worker thread must see it even after the caller has cleared its interrupt. */
    void checkCancelled() {
        if (cancelled || caller.isInterrupted() || monitor.cancelled()) {
            cancelled = true;
            throw new CancelledException("the run was stopped");
        }
    }

    private BoundSystem applyValues(BoundSystem defaults) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        Map<String, Double> initials = new LinkedHashMap<>();
        if (request.preset().isPresent()) {
            Preset preset = preset(defaults.definition(), request.preset().get());
            parameters.putAll(preset.set());
            initials.putAll(preset.initial());
        }
        parameters.putAll(request.parameters());
        initials.putAll(request.initials());
        CompiledSystem system = defaults;
        for (Map.Entry<String, Double> entry : parameters.entrySet()) {
            system = system.withParameter(entry.getKey(), entry.getValue());
        }
        for (Map.Entry<String, Double> entry : initials.entrySet()) {
            system = system.withInitial(entry.getKey(), entry.getValue());
        }
        return (BoundSystem) system;
    }

    private static Preset preset(ModelDefinition model, String name) {
        List<String> known = new ArrayList<>();
        for (Preset preset : model.presets()) {
            if (preset.name().equals(name)) {
                return preset;
            }
            known.add(preset.name());
        }
        throw Suggestions.unknown("preset", name, known);
    }

    private Provenance provenance(CompiledSystem system, Map<String, List<String>> options) {
        ModelDefinition model = system.definition();
        Provenance.Inputs inputs = new Provenance.Inputs(
                named(system.parameterNames(), system.parameterValues()),
                named(system.stateNames(), system.initialState()),
                options,
                integratorId,
                request.tolerances());
        return new Provenance(
                request.analyzer(),
                model.id(),
                model.title(),
                ModelHash.of(model),
                inputs,
                Software.versions(involved));
    }

    private static Map<String, Double> named(List<String> names, double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            named.put(names.get(i), values[i]);
        }
        return named;
    }
}
