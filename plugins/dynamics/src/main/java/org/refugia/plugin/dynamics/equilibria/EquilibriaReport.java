package org.refugia.plugin.dynamics.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.refugia.Analysis;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.math.CompiledFunction;
import org.refugia.plugin.dynamics.Places;
import org.refugia.plugin.dynamics.charts.EigenvalueChart;
import org.refugia.plugin.dynamics.charts.Portrait;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/** Turns a {@link Census} into a result. */
public final class EquilibriaReport {
    /** Beyond this degree the Hurwitz determinants drown in rounding. */
    private static final int MAX_DEGREE = 12;

    private final Analysis analysis;
    private final CompiledSystem system;
    private final Census census;
    private final List<Equilibrium> equilibria;
    private final boolean discrete;
    private final Result.Builder result = Result.builder();

    public EquilibriaReport(Analysis analysis, Census census) {
        this.analysis = analysis;
        this.census = census;
        system = analysis.system();
        equilibria = census.equilibria();
        discrete = system.definition().discrete();
    }

    public Result result() {
        result.value("complete", census.obstacle().isEmpty())
                .value("reason", census.obstacle().orElse(null))
                .value("count", equilibria.size())
                .value(
                        "stable_count",
                        equilibria.stream()
                                .filter(one -> one.stability() == Stability.STABLE)
                                .count())
                .table("equilibria", equilibria())
                .table("eigenvalues", eigenvalues());
        addPolynomials();
        result.table("box", box());
        addUndefinedPoints();
        addRemarks();
        return result.chart("phase", () -> new Portrait(system, analysis.simulator()).of(equilibria))
                .chart("eigenvalues", () -> EigenvalueChart.ofEquilibria(equilibria, discrete))
                .build();
    }

    private Table equilibria() {
        CompiledFunction quantities =
                system.compile(List.copyOf(system.quantities().values()));
        Table.Builder table = Table.builder()
                .columns("number")
                .modelColumns(system.stateNames())
                .columns("stability", "type", "leading_real", "leading_imag", "return_time", "period", "proven")
                .modelColumns(List.copyOf(system.quantities().keySet()));
        for (int k = 0; k < equilibria.size(); k++) {
            Equilibrium one = equilibria.get(k);
            double[] values = new double[quantities.size()];
            quantities.evaluate(system.definition().timing().start(), one.state(), system.parameterValues(), values);
            double[] modes = {one.leading().getReal(), one.leading().getImaginary(), one.returnTime(), one.period()};
            table.row(k + 1, one.state(), one.stability().label(), one.type(), modes, one.proven(), values);
        }
        return table.build();
    }

    private Table eigenvalues() {
        Table.Builder table = Table.builder().columns("equilibrium", "real", "imag", "modulus");
        for (int k = 0; k < equilibria.size(); k++) {
            for (Complex value : equilibria.get(k).eigenvalues()) {
                table.row(k + 1, value.getReal(), value.getImaginary(), value.norm());
            }
        }
        return table.build();
    }

    private void addPolynomials() {
        if (system.dimension() > MAX_DEGREE) {
            result.note("the characteristic polynomial is given for at most " + MAX_DEGREE + " states");
            return;
        }
        String test = discrete ? "jury" : "hurwitz";
        Table.Builder table = Table.builder().columns("equilibrium", "k", "coefficient", test);
        for (int k = 0; k < equilibria.size(); k++) {
            CharacteristicPolynomial polynomial =
                    CharacteristicPolynomial.of(equilibria.get(k).eigenvalues());
            double[] terms = discrete ? polynomial.jury() : polynomial.hurwitz();
            for (int order = 1; order <= terms.length; order++) {
                table.row(k + 1, order, polynomial.coefficients()[order], terms[order - 1]);
            }
        }
        result.table("characteristic", table.build())
                .note("the characteristic polynomial is λ^n + a1 λ^(n-1) + … + an, with ak in 'coefficient'; an"
                        + " equilibrium is stable exactly if all its '" + test + "' terms are positive");
    }

    private Table box() {
        Table.Builder table = Table.builder().columns("state", "min", "max");
        for (int i = 0; i < system.dimension(); i++) {
            table.row(
                    system.stateNames().get(i),
                    census.box().lower()[i],
                    census.box().upper()[i]);
        }
        return table.build();
    }

    private void addUndefinedPoints() {
        if (!census.undefined().isEmpty()) {
            Table.Builder table = Table.builder().modelColumns(system.stateNames());
            census.undefined().forEach(table::row);
            result.table("undefined", table.build())
                    .note("at the points in 'undefined' the equations have no value, but the change tends to zero;"
                            + " 'stability' tells whether trajectories end there");
        }
    }

    private void addRemarks() {
        census.obstacle()
                .ifPresentOrElse(
                        reason -> result.warning("the list of equilibria is not proven complete: " + reason),
                        () -> result.note("interval arithmetic proves that 'box' holds no other equilibrium"));
        if (discrete) {
            result.note("in discrete time the leading eigenvalue is that of largest modulus, and stable means below 1");
        }
        if (!census.beyond().isEmpty()) {
            result.warning("an equilibrium above a state's max is not listed: "
                    + Places.of(system, census.beyond().get(0)));
        }
        equilibria.forEach(this::remarkOn);
        noteHeldStates();
    }

    private void remarkOn(Equilibrium equilibrium) {
        String subject = "the equilibrium at " + Places.of(system, equilibrium.state());
        if (equilibrium.spectrum().isEmpty()) {
            result.warning(subject + " has no eigenvalues, as a derivative is infinite or undefined there");
        } else if (equilibrium.kinked()) {
            result.warning(subject + " lies on a kink or switch; its eigenvalues hold for one side only");
        }
    }

    private void noteHeldStates() {
        double[] corner = census.box().clamp(new double[system.dimension()]);
        double[] rates = SteadyEquations.of(system).residual(corner);
        List<String> held = new ArrayList<>();
        IntStream.range(0, corner.length)
                .filter(i -> corner[i] == system.lowerBounds()[i] && rates[i] < 0)
                .forEach(i -> held.add(system.stateNames().get(i)));
        if (!held.isEmpty()) {
            result.note("the equations drive " + String.join(", ", held) + " below the min, where a simulation holds"
                    + " it; such a collapse is no equilibrium, and 'stability' reports it");
        }
    }
}
