package org.refugia.plugin.dynamics.stability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.Extent;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/** The part of the result that rests on sampled starts. */
record SurveyReport(CompiledSystem system, Survey survey) {
    void addTo(Result.Builder result, int wanted) {
        result.value("sampled_starts", survey.followed())
                .value("sampled_attractors", survey.basins().size())
                .value("global_stability", verdict())
                .modelValues(prefixed("bound_", system.stateNames()), survey.bounds())
                .table("attractors", attractors())
                .table("bounds", bounds())
                .note("the shares in 'attractors', the bounds and 'global_stability' are sampled from "
                        + survey.followed()
                        + " starts spread evenly over the ranges in 'bounds'; samples can refute global stability,"
                        + " but not prove it");
        if (survey.basins().stream().anyMatch(Basin::family)) {
            result.note("neutral equilibria or cycles differ from start to start; one row stands for the family");
        }
        if (survey.followed() < wanted) {
            result.warning("only " + survey.followed() + " of " + wanted + " starts were followed in the time allowed;"
                    + " raise --seconds");
        }
        if (!survey.failures().isEmpty()) {
            result.warning(survey.failures().size() + " sampled starts failed, and count in no share; the first: "
                    + survey.failures().get(0));
        }
        if (survey.unsettled() > 0) {
            result.warning(survey.unsettled() + " trajectories had not settled, and count as irregular");
        }
    }

    /** A name for each basin, as in the table. */
    List<String> labels() {
        return IntStream.range(0, survey.basins().size())
                .mapToObj(k -> (k + 1) + ": "
                        + survey.basins().get(k).ending().attractor().label())
                .toList();
    }

    static List<String> prefixed(String prefix, List<String> names) {
        return names.stream().map(prefix::concat).toList();
    }

    /** Whether one equilibrium draws all starts. An initial state that lacks a species and stays so does not count. */
    private @Nullable String verdict() {
        List<Basin> attracting = survey.basins().stream()
                .filter(basin ->
                        !basin.starts().isEmpty() || stability(basin.ending().attractor()) != Stability.UNSTABLE)
                .toList();
        if (survey.unsettled() > 0
                && attracting.stream().allMatch(basin -> basin.ending().attractor() instanceof Attractor.Irregular)) {
            return null;
        }
        boolean single = attracting.size() == 1
                && !attracting.get(0).family()
                && isNormalState(attracting.get(0).ending().attractor());
        if (!single) {
            return attracting.isEmpty() ? null : "refuted";
        }
        return survey.failures().isEmpty() && survey.followed() > 0 ? "supported" : null;
    }

    /** Where seasons or events drive a model, a cycle takes the place of the equilibrium. */
    private boolean isNormalState(Attractor attractor) {
        return attractor instanceof Attractor.Equilibrium
                || (attractor instanceof Attractor.Cycle && !system.autonomous());
    }

    private Table attractors() {
        List<String> names = system.stateNames();
        Table.Builder table = Table.builder()
                .columns("number", "attractor", "stability", "share", "starts", "period")
                .modelColumns(names)
                .modelColumns(prefixed("min_", names))
                .modelColumns(prefixed("max_", names));
        int number = 0;
        for (Basin basin : survey.basins()) {
            Attractor attractor = basin.ending().attractor();
            Extent extent = basin.ending().extent();
            Stability stability = stability(attractor);
            table.row(
                    ++number,
                    attractor.label(),
                    stability == null ? null : stability.label(),
                    (double) basin.starts().size() / survey.followed(),
                    basin.starts().size(),
                    attractor instanceof Attractor.Cycle cycle ? cycle.period() : Double.NaN,
                    ofStates(extent.mean()),
                    ofStates(extent.min()),
                    ofStates(extent.max()));
        }
        return table.build();
    }

    private Table bounds() {
        Table.Builder table = Table.builder().columns("state", "start_min", "start_max", "peak", "bound");
        for (int i = 0; i < system.dimension(); i++) {
            table.row(
                    system.stateNames().get(i),
                    survey.box().lower()[i],
                    survey.box().upper()[i],
                    survey.peaks()[i],
                    survey.bounds()[i]);
        }
        return table.build();
    }

    static @Nullable Stability stability(Attractor attractor) {
        if (attractor instanceof Attractor.Equilibrium rest) {
            return rest.eigenvalues().isEmpty() && rest.stability() == Stability.MARGINAL ? null : rest.stability();
        }
        return attractor instanceof Attractor.Cycle cycle ? cycle.stability() : null;
    }

    private double[] ofStates(double[] values) {
        return Arrays.copyOf(values, system.dimension());
    }
}
