package org.refugia.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.refugia.engine.registry.Entry;
import org.refugia.engine.registry.Registry.Defect;
import org.refugia.engine.registry.Services;
import org.refugia.engine.system.ModelCompiler;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.spi.Inspection;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.model.ModelDefinition;

/** What is wrong with the registered services. Models are checked when someone asks, so start-up checks none. */
final class Diagnosis implements LoadReport, Inspection {
    private final Services services;
    private final ListedModels listed;

    /** The faults of each model checked; empty for a valid one. */
    private final Map<ModelDefinition, String> verdicts = Collections.synchronizedMap(new WeakHashMap<>());

    Diagnosis(Services services, ListedModels listed) {
        this.services = services;
        this.listed = listed;
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(duplicates());
        defects(bundle -> true).forEach(defect -> problems.add(defect.problem()));
        problems.sort(Comparator.comparing(Problem::toString));
        return problems;
    }

    @Override
    public List<Problem> duplicates() {
        return services.all().stream()
                .flatMap(registry -> registry.duplicates().stream())
                .toList();
    }

    @Override
    public List<String> defects(Bundle bundle) {
        return defects(bundle::equals).stream()
                .map(defect -> defect.problem().reason())
                .sorted()
                .toList();
    }

    private List<Defect> defects(Predicate<Bundle> wanted) {
        List<Defect> defects = new ArrayList<>(listed.defects());
        services.all().forEach(registry -> defects.addAll(registry.defects()));
        defects.removeIf(defect -> !wanted.test(defect.bundle()));
        for (Entry<ModelDefinition> model : services.models.entries()) {
            String faults = wanted.test(model.bundle()) ? verdict(model.value()) : "";
            if (!faults.isEmpty()) {
                defects.add(
                        new Defect(model.bundle(), new Problem(model.origin().name(), faults)));
            }
        }
        return defects;
    }

    private String verdict(ModelDefinition model) {
        String verdict = verdicts.get(model);
        if (verdict == null) {
            try {
                ModelCompiler.compile(model);
                verdict = "";
            } catch (RefugiaException e) {
                verdict = e.getMessage();
            } catch (RuntimeException | LinkageError e) {
                verdict = "model " + model.id() + " cannot be compiled: " + e;
            }
            verdicts.put(model, verdict);
        }
        return verdict;
    }
}
