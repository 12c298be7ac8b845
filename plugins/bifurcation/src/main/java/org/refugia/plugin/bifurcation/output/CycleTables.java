package org.refugia.plugin.bifurcation.output;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.bifurcation.cycle.Cycle;
import org.refugia.plugin.bifurcation.cycle.CycleBifurcation;
import org.refugia.plugin.bifurcation.cycle.CycleBranch;
import org.refugia.plugin.bifurcation.cycle.CycleBranch.End;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.result.Result;
import org.refugia.result.Table;

/**
 * The tables of cycles, of their bifurcations, and of how each family ends.
 *
 * @param requestedOnly whether to list the cycles at the values asked for, rather than at the steps taken
 */
record CycleTables(Family family, List<CycleBranch> branches, boolean requestedOnly) {
    void addTo(Result.Builder result) {
        Table.Builder points = withCycle(Table.builder().columns("type", "family"));
        Table.Builder ends = Table.builder()
                .columns("family", "side", "end")
                .modelColumns(List.of(family.range().name()))
                .columns("period");
        Table.Builder cycles = withCycle(Table.builder().columns("family")).columns("stability", "multiplier");
        for (int number = 1; number <= branches.size(); number++) {
            CycleBranch branch = branches.get(number - 1);
            for (CycleBifurcation point : branch.points()) {
                points.row(point.type().label(), number, cells(point.cycle()));
            }
            for (Cycle cycle : requestedOnly ? branch.requested() : branch.trace()) {
                String stability = cycle.stability().map(Stability::label).orElse(null);
                cycles.row(number, cells(cycle), stability, cycle.multiplier().norm());
            }
            Cycle first = branch.firstCycle();
            Cycle last = branch.lastCycle();
            ends.row(number, "first", branch.first().label(), first.parameter(), first.period());
            ends.row(number, "last", branch.last().label(), last.parameter(), last.period());
            explain(result, number, branch.first(), first);
            explain(result, number, branch.last(), last);
            if (branch.trace().stream().anyMatch(cycle -> cycle.stability().isEmpty())) {
                result.warning("in family " + number + " some cycles have no stability, as their multipliers are too"
                        + " inaccurate; a bifurcation among those would be missed");
            }
        }
        Table found = points.build();
        result.value("cycle_points", found.size());
        result.table("cycle_points", found).table("cycle_ends", ends.build()).table("cycles", cycles.build());
    }

    private void explain(Result.Builder result, int number, End end, Cycle cycle) {
        String text =
                "family " + number + " of cycles ends at " + family.range().describe(cycle.parameter())
                        + ", with period " + Numbers.brief(cycle.period()) + ": " + end.reason();
        if (end.unfinished()) {
            result.warning(text + ", so it may go on");
        } else if (end != End.RANGE && end != End.HOPF && end != End.PERIOD_DOUBLING && end != End.CLOSED) {
            result.note(text);
        }
    }

    private Table.Builder withCycle(Table.Builder table) {
        return table.modelColumns(List.of(family.range().name()))
                .columns("period")
                .modelColumns(family.system().stateNames().stream()
                        .flatMap(state -> Stream.of("min_" + state, "max_" + state, "mean_" + state))
                        .toList());
    }

    private double[] cells(Cycle cycle) {
        Stream<Double> extremes = IntStream.range(0, family.states())
                .boxed()
                .flatMap(i -> Stream.of(cycle.min()[i], cycle.max()[i], cycle.mean()[i]));
        return Stream.concat(Stream.of(cycle.parameter(), cycle.period()), extremes)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
