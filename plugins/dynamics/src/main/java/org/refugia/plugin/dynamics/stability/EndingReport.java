package org.refugia.plugin.dynamics.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.refugia.Analysis;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.support.text.Numbers;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/** The part of the result that describes the attractor of the initial state. */
final class EndingReport {
    private final Analysis analysis;
    private final CompiledSystem system;
    private final Ending ending;
    private final Attractor attractor;

    EndingReport(Analysis analysis, Ending ending) {
        this.analysis = analysis;
        this.ending = ending;
        system = analysis.system();
        attractor = ending.attractor();
    }

    void addTo(Result.Builder result) {
        Stability stability = SurveyReport.stability(attractor);
        result.value("attractor", attractor.label())
                .value("stability", stability == null ? null : stability.label())
                .value("period", attractor instanceof Attractor.Cycle cycle ? cycle.period() : Double.NaN)
                .warnings(ending.warnings());
        addExtent(result);
        addLyapunovExponent(result);
        if (attractor instanceof Attractor.Cycle cycle) {
            addMultipliers(result, cycle);
        } else if (attractor instanceof Attractor.Equilibrium rest) {
            result.table("eigenvalues", table(rest.eigenvalues()));
            if (stability == null) {
                result.note("the trajectory comes to rest where the equations switch or have no derivative, so there"
                        + " are no eigenvalues");
            }
        } else if (attractor instanceof Attractor.Unbounded escape) {
            result.note("'" + system.stateNames().get(escape.stateIndex()) + "' grows without limit, so there is no"
                    + " range; at t = " + Numbers.brief(escape.time()) + " it is "
                    + Numbers.brief(escape.state()[escape.stateIndex()]));
        }
    }

    /** All multipliers of a cycle, with the 1 that belongs to the direction of an unforced flow. */
    List<Complex> multipliers(Attractor.Cycle cycle) {
        List<Complex> all = new ArrayList<>(cycle.multipliers());
        if (all.size() < system.dimension()) {
            all.add((int) all.stream().filter(value -> value.norm() > 1).count(), Complex.ONE);
        }
        return all;
    }

    private void addExtent(Result.Builder result) {
        List<String> names = new ArrayList<>(system.stateNames());
        names.addAll(system.quantities().keySet());
        Table.Builder table = Table.builder().columns("name", "mean", "min", "max");
        for (int i = 0; i < names.size(); i++) {
            double[] values = {
                ending.extent().mean()[i],
                ending.extent().min()[i],
                ending.extent().max()[i]
            };
            table.row(names.get(i), values);
            if (i < system.dimension()) {
                result.modelValues(
                        List.of("mean_" + names.get(i), "min_" + names.get(i), "max_" + names.get(i)), values);
            }
        }
        result.table("attractor", table.build());
    }

    private void addLyapunovExponent(Result.Builder result) {
        Optional<LyapunovExponent> exponent = Optional.empty();
        if (attractor instanceof Attractor.Irregular motion && !motion.settled()) {
            result.note("there is no Lyapunov exponent, as the motion has not settled");
        } else if (attractor instanceof Attractor.Irregular motion) {
            exponent = Optional.of(LyapunovExponent.of(
                    system,
                    analysis.simulator(),
                    motion,
                    ending.extent(),
                    share -> analysis.progress(0.1 + 0.2 * share)));
            result.note("the range, the means and the Lyapunov exponent are measured over a time of "
                    + Numbers.brief(motion.span())
                    + (exponent.get().chaotic()
                            ? "; the exponent is positive, so the motion is chaotic"
                            : "; the exponent is not clearly positive, so the motion is quasi-periodic, has a very long"
                                    + " period or is still drifting"));
        }
        result.value("lyapunov_exponent", exponent.map(LyapunovExponent::value).orElse(null))
                .value("lyapunov_error", exponent.map(LyapunovExponent::error).orElse(null));
    }

    private void addMultipliers(Result.Builder result, Attractor.Cycle cycle) {
        result.table("multipliers", table(multipliers(cycle)))
                .note("the Floquet multipliers are accurate to about "
                        + Numbers.rounded(Math.max(cycle.accuracy(), 1e-10), 1)
                        + (cycle.multipliers().size() < system.dimension()
                                ? "; the 1 among them is that of the flow itself"
                                : ""));
        if (cycle.stability() == Stability.MARGINAL) {
            result.note("the cycle is neutral, as far as can be told: another start gives another period and range");
        }
    }

    private static Table table(List<Complex> values) {
        Table.Builder table = Table.builder().columns("real", "imag", "modulus");
        values.forEach(value -> table.row(value.getReal(), value.getImaginary(), value.norm()));
        return table.build();
    }
}
