package org.refugia.plugin.economics.design;

import java.util.List;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.SteadyFishery;
import org.refugia.plugin.economics.sustained.Sustained;
import org.refugia.system.CompiledSystem;

/** The same fishery without a reserve, managed for the same objective. */
record Unprotected(Management management, Measure objective) {

    /** The model that the fishery names for comparison, with the values of the parameters that they share. */
    static Optional<Unprotected> of(Analysis analysis, Brief brief) {
        CompiledSystem system = analysis.system();
        String id = system.definition().fishery().withoutReserve();
        if (id == null || !brief.sizesReserve()) {
            return Optional.empty();
        }
        CompiledSystem other = analysis.system(id);
        double[] values = other.parameterValues();
        List<String> names = other.parameterNames();
        for (int i = 0; i < values.length; i++) {
            int shared = system.parameterNames().indexOf(names.get(i));
            if (shared >= 0 && !names.get(i).equals(brief.size().name())) {
                values[i] = system.parameterValues()[shared];
            }
        }
        SteadyFishery fishery = SteadyFishery.of(other.withParameterValues(values));
        fishery.require(brief.objective());
        if (brief.fishery().has(Measure.BIOMASS)) {
            fishery.require(Measure.BIOMASS);
        }
        return Optional.of(
                new Unprotected(Management.of(fishery, brief.held(), analysis::checkCancelled), brief.objective()));
    }

    Optional<Sustained> best(double minBiomass) {
        return management.best(objective, minBiomass);
    }

    /** Its own frontier, from its best steady state to its richest. */
    List<Sustained> frontier(int points) {
        Optional<Sustained> best = best(Brief.NO_FLOOR);
        Optional<Sustained> richest = management.best(Measure.BIOMASS, Brief.NO_FLOOR);
        if (best.isEmpty() || richest.isEmpty()) {
            return List.of();
        }
        return Frontier.floors(best.get(), richest.get(), points).stream()
                .flatMap(floor -> best(floor).stream())
                .toList();
    }

    /** A measure of the best steady state that keeps this biomass; NaN if none does. */
    double get(Measure measure, double minBiomass) {
        return best(minBiomass).map(state -> state.get(measure)).orElse(Double.NaN);
    }
}
