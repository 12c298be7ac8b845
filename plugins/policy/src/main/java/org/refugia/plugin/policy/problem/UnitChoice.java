package org.refugia.plugin.policy.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.control.HarvestProblem;
import org.refugia.internal.numerics.control.SteadyState;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.math.CompiledFunction;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/** Reads a problem's units off its start and its steady state. Each is a power of two, so scaling rounds nothing. */
public final class UnitChoice {
    private final HarvestProblem problem;
    private final Optional<SteadyState> steady;
    private final double horizon;
    private final CompiledSystem idle;
    private final double origin;
    private final int n;

    private UnitChoice(HarvestProblem problem, Optional<SteadyState> steady, double horizon) {
        this.problem = problem;
        this.steady = steady;
        this.horizon = horizon;
        idle = problem.systemAt(leastEfforts());
        origin = idle.definition().timing().start();
        n = idle.dimension();
    }

    /** The units for a horizon, in the model's time, that may be infinite. */
    public static Units of(HarvestProblem problem, Optional<SteadyState> steady, double horizon, Simulator simulator) {
        return new UnitChoice(problem, steady, horizon).choose(simulator);
    }

    private Units choose(Simulator simulator) {
        List<double[]> spectra = new ArrayList<>();
        spectra.add(rates(idle, idle.initialState()));
        steady.ifPresent(state -> spectra.add(rates(problem.systemAt(state.efforts()), state.states())));
        double slow = Math.max(problem.discount(), 1 / horizon);
        double fast = 0;
        for (double[] rates : spectra) {
            slow = Math.max(slow, Arrays.stream(rates).min().orElse(0));
            fast = Math.max(fast, Arrays.stream(rates).max().orElse(0));
        }
        double time = rounded(1 / slow);
        double[] states = stateUnits(simulator, time);
        double[] efforts = new double[problem.controls().size()];
        Arrays.setAll(efforts, j -> effortUnit(j, states, time));
        return new Units(origin, time, rentUnit(states, efforts, time), states, efforts, fast * time);
    }

    /** The sizes of the Jacobian's eigenvalues, other than zero. */
    private double[] rates(CompiledSystem system, double[] state) {
        double[] jacobian = new double[n * n];
        system.compiledJacobian().evaluate(origin, state, system.parameterValues(), jacobian);
        if (!Vectors.finite(jacobian)) {
            return new double[0];
        }
        Spectrum spectrum = Spectrum.of(jacobian, n);
        return spectrum.eigenvalues().stream()
                .mapToDouble(Complex::norm)
                .filter(rate -> rate > spectrum.noise())
                .toArray();
    }

    private double[] stateUnits(Simulator simulator, double time) {
        double[] start = idle.initialState();
        double[] later = steady.map(SteadyState::states).orElseGet(() -> unfished(simulator, time));
        double[] sizes = new double[n];
        Arrays.setAll(sizes, i -> Math.max(Math.abs(start[i]), Math.abs(later[i])));
        double largest = Arrays.stream(sizes).max().orElse(0);
        return Arrays.stream(sizes)
                .map(size -> rounded(size > 0 ? size : largest))
                .toArray();
    }

    private double[] unfished(Simulator simulator, double time) {
        try {
            return simulator
                    .run(idle, origin, origin + Math.min(horizon, 5 * time))
                    .state();
        } catch (ComputationException blowsUp) {
            return idle.initialState();
        }
    }

    /** The steady effort, or the effort that changes a stock by its own size in a unit of time; at most the range. */
    private double effortUnit(int effort, double[] states, double time) {
        Control control = problem.controls().get(effort);
        double range = control.max() - control.min();
        double given = Math.abs(problem.system().parameterValues()[control.parameter()]);
        double probe = control.hasUpperLimit() ? range : rounded(given);
        double[] efforts = leastEfforts();
        efforts[effort] += probe;
        double[] without = new double[n];
        double[] with = new double[n];
        CompiledFunction equations = idle.compiledEquations();
        equations.evaluate(origin, states, idle.parameterValues(), without);
        equations.evaluate(origin, states, problem.systemAt(efforts).parameterValues(), with);
        double mortality = Vectors.scaledDistance(with, without, states) * time;
        double telling = mortality > 0 ? probe / mortality : probe;
        double held =
                steady.map(state -> state.efforts()[effort] - control.min()).orElse(0.0);
        return rounded(Math.min(range, held > 0 ? Math.max(held, telling / 10) : telling));
    }

    /** The spread of the rent over typical stocks, efforts and times. */
    private double rentUnit(double[] states, double[] effortUnits, double time) {
        CompiledFunction rent = idle.compile(List.of(problem.rent()));
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        double[] value = new double[1];
        for (double share : new double[] {0, 0.5, 1}) {
            double[] parameters = problem.systemAt(Vectors.plus(leastEfforts(), share, effortUnits))
                    .parameterValues();
            for (double stock : new double[] {0.6, 1, 1.4}) {
                rent.evaluate(origin + stock * time / 2, Vectors.plus(states, stock - 1, states), parameters, value);
                Arrays.stream(value).filter(Double::isFinite).forEach(seen);
            }
        }
        return rounded(seen.getMax() - seen.getMin());
    }

    private double[] leastEfforts() {
        return problem.controls().stream().mapToDouble(Control::min).toArray();
    }

    /** The power of two at or below a size; 1 where there is no size. */
    private static double rounded(double size) {
        return size > 0 && Double.isFinite(size) ? Math.scalb(1.0, Math.getExponent(size)) : 1;
    }
}
