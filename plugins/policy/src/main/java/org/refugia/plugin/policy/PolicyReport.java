package org.refugia.plugin.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.refugia.Analysis;
import org.refugia.chart.Layer.Stroke;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.policy.PathTables.Row;
import org.refugia.plugin.policy.PolicyCharts.Policy;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.problem.Units;
import org.refugia.plugin.policy.replay.Outcome;
import org.refugia.plugin.policy.transcription.Transcript;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Assembles the result of {@code policy}. */
final class PolicyReport {
    private final Findings findings;
    private final ScaledProblem problem;
    private final Units units;
    private final double tolerance;
    private final Score optimal;
    private final Score constant;
    private final Score rule;
    private final PathTables tables;
    private final Result.Builder result = Result.builder();

    private PolicyReport(Analysis analysis) {
        findings = Findings.of(analysis);
        problem = findings.problem();
        units = problem.units();
        tolerance = analysis.get(PolicyAnalyzer.TOLERANCE);
        optimal = Score.of(findings.setting(), findings.optimum().outcome(), findings.destination(), tolerance);
        constant = score(findings.rivals().constant());
        rule = score(findings.rivals().rule());
        Horizon horizon = findings.setting().horizon();
        double longest = horizon.infinite() ? Double.POSITIVE_INFINITY : horizon.end();
        double until = analysis.find(PolicyAnalyzer.UNTIL)
                .map(units::scaledTime)
                .orElse(horizon.infinite() ? pastTheApproach() : longest);
        tables = new PathTables(
                findings, Math.min(until, longest), Math.toIntExact(analysis.get(PolicyAnalyzer.POINTS)));
    }

    static Result of(Analysis analysis) {
        double start = analysis.system().definition().timing().start();
        double until = analysis.find(PolicyAnalyzer.UNTIL).orElse(Double.POSITIVE_INFINITY);
        if (until <= start) {
            throw new InputException("--until must be after the model's start, " + Numbers.exact(start) + ", not "
                    + Numbers.exact(until));
        }
        return new PolicyReport(analysis).build();
    }

    private Result build() {
        Remarks remarks = new Remarks(findings);
        addValues(remarks);
        result.table("arcs", tables.arcs());
        result.table("policies", policies());
        addPaths();
        result.table("starts", starts());
        remarks.addTo(result);
        if (findings.setting().steady().isPresent()
                && DoubleStream.of(optimal.approachTime(), constant.approachTime(), rule.approachTime())
                        .anyMatch(Double::isNaN)) {
            result.note("a policy has no approach time if it does not bring every state within "
                    + Numbers.brief(100 * tolerance) + "% of the steady state");
        }
        return result.build();
    }

    private void addValues(Remarks remarks) {
        Candidate optimum = findings.optimum();
        result.value("present_value", optimal.presentValue())
                .value("present_value_constant", constant.presentValue())
                .value("present_value_rule", rule.presentValue())
                .value("transient_value", optimal.transientValue())
                .value("approach_time", optimal.approachTime())
                .value("approach_time_constant", constant.approachTime())
                .value("approach_time_rule", rule.approachTime())
                .value("approach_tolerance", tolerance);
        Optional<Row> steady = findings.destination().map(tables::steadyRow);
        List<String> efforts = problem.source().effortNames();
        for (int j = 0; j < efforts.size(); j++) {
            result.value(
                    "steady_" + efforts.get(j),
                    steady.isPresent() ? steady.get().efforts()[j] : Double.NaN);
        }
        List<String> states = problem.source().system().stateNames();
        for (int i = 0; i < states.size(); i++) {
            result.value(
                    "steady_" + states.get(i), steady.isPresent() ? steady.get().states()[i] : Double.NaN);
        }
        result.value("refined", optimum.refined())
                .value("pulse_fishing", remarks.pulseFishing())
                .value("maximum_principle_residual", optimum.optimality().residual())
                .value(
                        "legendre_clebsch",
                        optimum.optimality().legendreClebsch().orElse(null))
                .value("simulation_gap", optimum.outcome().gap());
    }

    private Table policies() {
        Table.Builder table =
                Table.builder().columns("policy", "present_value", "transient_value", "loss", "approach_time");
        addPolicy(table, "optimal", optimal);
        findings.rivals().constant().ifPresent(any -> addPolicy(table, "constant", constant));
        findings.rivals().rule().ifPresent(any -> addPolicy(table, "rule", rule));
        return table.build();
    }

    private void addPolicy(Table.Builder table, String name, Score score) {
        double shortfall = optimal.presentValue() - score.presentValue();
        double loss = shortfall == 0 ? 0 : shortfall / Math.abs(optimal.presentValue());
        table.row(name, score.presentValue(), score.transientValue(), loss, score.approachTime());
    }

    private void addPaths() {
        List<Policy> policies = new ArrayList<>(List.of(new Policy("optimal", Stroke.SOLID, tables.optimalRows())));
        result.table("path", tables.table(policies.get(0).rows(), true));
        findings.rivals()
                .constant()
                .ifPresent(outcome -> policies.add(addPath("path_constant", "constant E*", Stroke.DOTTED, outcome)));
        findings.rivals()
                .rule()
                .ifPresent(outcome -> policies.add(addPath("path_rule", "limit, then E*", Stroke.DASHED, outcome)));
        PolicyCharts charts = new PolicyCharts(
                problem.source().system().stateNames(),
                problem.source().effortNames(),
                policies,
                findings.destination().map(tables::steadyRow));
        result.chart("effort", charts::effort)
                .chart("states", charts::stocks)
                .chart("phase", charts::phase)
                .chart("switching", charts::switching)
                .chart("shadow_prices", charts::shadowPrices);
    }

    private Policy addPath(String table, String label, Stroke stroke, Outcome outcome) {
        List<Row> rows = tables.rows(outcome, false);
        result.table(table, tables.table(rows, false));
        return new Policy(label, stroke, rows);
    }

    private Table starts() {
        Table.Builder table = Table.builder().columns("start", "rough_value", "converged");
        for (Starts.Start start : findings.starts().all()) {
            Optional<Transcript> solution = start.solution();
            table.row(
                    start.name(),
                    solution.map(Transcript::value).orElse(Double.NaN) * units.value(),
                    solution.map(Transcript::converged).orElse(false));
        }
        return table.build();
    }

    private Score score(Optional<Outcome> simple) {
        return simple.map(outcome ->
                        Score.of(findings.setting(), outcome, findings.setting().steady(), tolerance))
                .orElse(Score.NONE);
    }

    /** A round time a little after the last switch and the arrivals; for a path without rest, after its first arcs. */
    private double pastTheApproach() {
        double[] switches = findings.optimum().plan().schedule().switches().stream()
                .mapToDouble(change -> change.time() * units.time())
                .limit(20)
                .toArray();
        DoubleStream arrivals = DoubleStream.of(optimal.approachTime(), rule.approachTime(), units.time());
        double latest = DoubleStream.concat(DoubleStream.of(switches), arrivals)
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        double span = 1.25 * Math.max(latest, constant.approachTime() < 3 * latest ? constant.approachTime() : 0);
        double step = Math.pow(10, Math.floor(Math.log10(span))) / 2;
        return Math.ceil(span / step) * step / units.time();
    }
}
