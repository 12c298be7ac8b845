package org.refugia.plugin.economics.design;

import java.util.List;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.model.Parameter;
import org.refugia.option.Variation;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.SteadyFishery;
import org.refugia.system.CompiledSystem;

/**
 * What is to be designed, checked against the model.
 *
 * @param size the parameter to choose, and its range
 * @param held the efforts that keep their values
 * @param minBiomass {@link #NO_FLOOR} if none was asked for
 */
record Brief(SteadyFishery fishery, Variation size, Measure objective, List<String> held, double minBiomass) {
    static final double NO_FLOOR = Double.NEGATIVE_INFINITY;

    private static final int MOST_SIZES = 2000;

    static Brief of(Analysis analysis) {
        SteadyFishery fishery = SteadyFishery.of(analysis.system());
        Measure objective = analysis.find(DesignAnalyzer.OBJECTIVE)
                .map(name -> name.equals("rent") ? Measure.RENT : Measure.YIELD)
                .orElse(fishery.has(Measure.RENT) ? Measure.RENT : Measure.YIELD);
        fishery.require(objective);
        double minBiomass = analysis.find(DesignAnalyzer.MIN_BIOMASS).orElse(NO_FLOOR);
        if (minBiomass > NO_FLOOR) {
            fishery.require(Measure.BIOMASS);
        }
        List<String> held = analysis.all(DesignAnalyzer.HOLD);
        for (String effort : held) {
            if (!fishery.effortNames().contains(effort)) {
                throw Suggestions.unknown("effort", effort, fishery.effortNames());
            }
        }
        Variation size = analysis.find(DesignAnalyzer.VARY).orElseGet(() -> reserve(analysis.system()));
        if (!analysis.system().parameterNames().contains(size.name())
                || fishery.effortNames().contains(size.name())) {
            throw new InputException("--vary must name a parameter such as the reserve's size, and " + size.name()
                    + (fishery.effortNames().contains(size.name())
                            ? " is an effort, which is chosen anyway unless --hold names it"
                            : " is a state"));
        }
        if (size.values(2).size() > MOST_SIZES) {
            throw new InputException("--vary " + size.name() + " asks for more than " + MOST_SIZES
                    + " values; the best size is refined between them, so a few dozen are enough");
        }
        return new Brief(fishery, size, objective, held, minBiomass);
    }

    private static Variation reserve(CompiledSystem system) {
        String name = system.definition().fishery().reserve();
        if (name == null) {
            throw new InputException("model " + system.definition().id() + " names no reserve in its [fishery]; say"
                    + " which parameter to choose with --vary name=low:high");
        }
        Parameter reserve = system.definition().parameters().get(system.parameterIndex(name));
        if (!Double.isFinite(reserve.max() - reserve.min())) {
            throw new InputException("the reserve's size " + name + " has no finite range in model "
                    + system.definition().id() + "; give one with --vary " + name + "=low:high");
        }
        return new Variation.Range(name, reserve.min(), reserve.max());
    }

    /** The parameter being chosen, with its valid range. */
    Parameter parameter() {
        CompiledSystem system = fishery.system();
        return system.definition().parameters().get(system.parameterIndex(size.name()));
    }

    /** Whether the parameter being chosen is the model's reserve. */
    boolean sizesReserve() {
        return size.name().equals(fishery.system().definition().fishery().reserve());
    }
}
