package org.refugia.plugin.bifurcation;

import java.util.List;
import java.util.stream.IntStream;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.math.Expression;
import org.refugia.option.Variation;
import org.refugia.plugin.bifurcation.cycle.DetachedCycles;
import org.refugia.plugin.bifurcation.cycle.FamilySearch;
import org.refugia.plugin.bifurcation.equilibrium.Diagram;
import org.refugia.plugin.bifurcation.equilibrium.Survey;
import org.refugia.plugin.bifurcation.family.Range;
import org.refugia.plugin.bifurcation.output.AtlasResult;
import org.refugia.plugin.bifurcation.output.DiagramResult;
import org.refugia.plugin.bifurcation.plane.Atlas;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** One run of {@code bifurcate}: checks what was asked, and chooses between a diagram and a map. */
final class BifurcationRun {
    private static final int SLICES = 13;
    private static final int SLICES_PER_ROW = 4;
    private static final int FREE_STARTS_PER_START = 30;
    private static final int GRID = 48;
    private static final int MAX_VALUES = 2000;

    private final Analysis analysis;
    private final CompiledSystem system;
    private final int starts;

    BifurcationRun(Analysis analysis) {
        this.analysis = analysis;
        system = analysis.system();
        starts = analysis.get(BifurcateAnalyzer.STARTS).intValue();
    }

    Result result() {
        List<Variation> varied = analysis.all(BifurcateAnalyzer.VARY);
        check(varied);
        Result.Builder result = varied.size() == 1 ? diagram(varied.get(0)) : map(varied.get(0), varied.get(1));
        for (Variation variation : varied) {
            Expression symbol = system.parameters().get(system.parameterIndex(variation.name()));
            if (system.equations().stream().noneMatch(rate -> rate.variables().contains(symbol))) {
                result.warning("no rate depends on " + variation.name() + ", so nothing changes with it");
            }
        }
        return result.note("branches are sought from many starts, which is no proof that none is missed; more --starts"
                        + " search harder")
                .build();
    }

    private Result.Builder diagram(Variation variation) {
        List<Double> values = variation instanceof Variation.Range ? List.of() : variation.values(2);
        Survey survey = new Survey(SLICES, starts, FREE_STARTS_PER_START * starts, analysis::checkCancelled);
        Diagram diagram = survey.of(system, range(variation));
        analysis.progress(0.4);
        int doublings = analysis.get(BifurcateAnalyzer.DOUBLINGS).intValue();
        FamilySearch cycles = new FamilySearch(diagram, values, doublings, analysis::checkCancelled);
        if (analysis.get(BifurcateAnalyzer.NO_CYCLES)) {
            return new DiagramResult(diagram, List.of(), values).toResult().note("cycles were not sought");
        }
        cycles.fromHopfPoints();
        analysis.progress(0.8);
        DetachedCycles detached = DetachedCycles.addTo(cycles, diagram, analysis.simulator());
        Result.Builder result = new DiagramResult(diagram, cycles.branches(), values).toResult();
        detached.remark(result);
        return result;
    }

    private Result.Builder map(Variation first, Variation second) {
        Survey survey = new Survey(SLICES_PER_ROW, starts, 2 * starts, analysis::checkCancelled);
        return new AtlasResult(Atlas.of(analysis, survey, side(first), side(second))).toResult();
    }

    /** Without values of its own a range is cut into cells and sampled at their centres, off its degenerate ends. */
    private Atlas.Side side(Variation variation) {
        Range range = range(variation);
        List<Double> values = variation instanceof Variation.Range
                ? IntStream.range(0, GRID)
                        .mapToObj(k -> range.at((k + 0.5) / GRID))
                        .toList()
                : variation.values(GRID).stream().distinct().sorted().toList();
        return new Atlas.Side(range, values);
    }

    private Range range(Variation variation) {
        int index = system.parameterIndex(variation.name());
        return Range.of(variation.name(), index, variation.low(), variation.high(), system.parameterValues()[index]);
    }

    private void check(List<Variation> varied) {
        if (!system.autonomous()) {
            String cause = system.definition().events().isEmpty() ? "depends on time" : "has events";
            throw new InputException("model " + system.definition().id() + " " + cause
                    + ", so it has no equilibria to follow; use sweep");
        }
        if (varied.size() > 2) {
            throw new InputException(
                    "bifurcate takes one or two --vary, not " + varied.size() + "; use sweep for more");
        }
        if (varied.size() == 2 && varied.get(0).name().equals(varied.get(1).name())) {
            throw new InputException("--vary names " + varied.get(0).name() + " twice; a map needs two parameters");
        }
        varied.forEach(this::check);
    }

    private void check(Variation variation) {
        String name = variation.name();
        if (system.stateNames().contains(name)) {
            throw new InputException("--vary " + name + " names a state, and equilibria do not depend on where it"
                    + " starts; vary a parameter, or use sweep");
        }
        if (!(variation.low() < variation.high())) {
            throw new InputException("--vary " + name + " needs a range to follow, such as " + name + "=0:1");
        }
        if (variation.values(2).size() > MAX_VALUES) {
            throw new InputException("--vary " + name + " asks for more than " + MAX_VALUES
                    + " values; bifurcations are located exactly without any, so leave the count out");
        }
    }
}
