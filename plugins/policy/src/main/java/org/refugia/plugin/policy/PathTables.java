package org.refugia.plugin.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.refugia.internal.numerics.control.Control;
import org.refugia.math.CompiledFunction;
import org.refugia.plugin.policy.Candidate.Grade;
import org.refugia.plugin.policy.path.Arc;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.problem.Units;
import org.refugia.plugin.policy.replay.Outcome;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/** Policies as tables in the model's units. */
final class PathTables {
    /** A policy at one time. The shadow prices and switching functions are NaN where it has none. */
    record Row(double time, double[] states, double[] efforts, double[] prices, double[] switching) {}

    private final Findings findings;
    private final ScaledProblem problem;
    private final Units units;
    private final double until;
    private final int points;

    /** The tables run to the scaled time {@code until}. */
    PathTables(Findings findings, double until, int points) {
        this.findings = findings;
        this.until = until;
        this.points = points;
        problem = findings.problem();
        units = problem.units();
    }

    Table arcs() {
        Table.Builder table = Table.builder().columns("effort", "kind", "start", "end");
        Setting setting = findings.setting();
        double end = setting.horizon().infinite()
                ? Double.POSITIVE_INFINITY
                : setting.horizon().end();
        Schedule schedule = findings.optimum().plan().schedule().endingAt(end);
        for (int j = 0; j < problem.efforts(); j++) {
            for (Arc arc : schedule.arcs().get(j)) {
                String kind = problem.isRelaxed(j) && !arc.regime().atLimit()
                        ? "pulse"
                        : arc.regime().label();
                table.row(name(j), kind, units.modelTime(arc.start()), units.modelTime(arc.end()));
            }
        }
        for (Control control : setting.fixed()) {
            table.row(control.name(), "min", units.origin(), units.modelTime(end));
        }
        return table.build();
    }

    /** A stock or effort that is at its lower bound but for rounding is shown on it. */
    Row steadyRow(double[] steady) {
        double[] shown = steady.clone();
        for (int i = 0; i < problem.states(); i++) {
            shown[i] = shown[i] - problem.bound(i) < 1e-14 ? problem.bound(i) : shown[i];
        }
        for (int j = 0; j < problem.efforts(); j++) {
            int k = problem.effort(j);
            shown[k] = shown[k] - problem.lower(j) < 1e-14 ? problem.lower(j) : shown[k];
        }
        return row(0, shown, false);
    }

    List<Row> optimalRows() {
        return rows(findings.optimum().outcome(), findings.optimum().grade() != Grade.SIMPLE);
    }

    /** Evenly spaced rows, and two at each switch: before it and after. */
    List<Row> rows(Outcome outcome, boolean priced) {
        TreeSet<Double> switches = new TreeSet<>();
        outcome.schedule().switches().forEach(change -> switches.add(change.time()));
        TreeSet<Double> times = new TreeSet<>(switches.headSet(until));
        for (int k = 0; k < points; k++) {
            times.add(until * k / (points - 1));
        }
        List<Row> rows = new ArrayList<>();
        for (double time : times) {
            if (switches.contains(time)) {
                rows.add(row(time, outcome.path().at(Math.nextDown(time)), priced));
            }
            rows.add(row(time, outcome.path().at(time), priced));
        }
        return rows;
    }

    Table table(List<Row> rows, boolean priced) {
        CompiledSystem system = problem.source().system();
        List<String> efforts = problem.source().effortNames();
        Table.Builder table =
                Table.builder().columns("t").modelColumns(system.stateNames()).modelColumns(efforts);
        if (priced) {
            system.stateNames().forEach(state -> table.columns("shadow_" + state));
            efforts.forEach(effort -> table.columns("switching_" + effort));
        }
        table.modelColumns(List.copyOf(system.quantities().keySet()));
        CompiledFunction quantities =
                system.compile(List.copyOf(system.quantities().values()));
        double[] none = new double[0];
        for (Row row : rows) {
            double[] values = new double[quantities.size()];
            double[] parameters = problem.source().systemAt(row.efforts()).parameterValues();
            quantities.evaluate(row.time(), row.states(), parameters, values);
            table.row(
                    row.time(),
                    row.states(),
                    row.efforts(),
                    priced ? row.prices() : none,
                    priced ? row.switching() : none,
                    values);
        }
        return table.build();
    }

    private Row row(double time, double[] scaled, boolean priced) {
        int n = problem.states();
        double[] point = units.modelPoint(scaled);
        double[] prices = new double[n];
        double[] switching = new double[problem.efforts()];
        Arrays.setAll(prices, i -> priced && !problem.isAbsent(i) ? point[problem.price(i)] : Double.NaN);
        Arrays.setAll(
                switching,
                j -> priced
                        ? findings.system().switching(j, time, scaled) * units.rent() / units.efforts()[j]
                        : Double.NaN);
        return new Row(
                units.modelTime(time),
                Arrays.copyOf(point, n),
                Arrays.copyOfRange(point, problem.effort(0), point.length),
                prices,
                switching);
    }

    private String name(int effort) {
        return problem.source().controls().get(effort).name();
    }
}
