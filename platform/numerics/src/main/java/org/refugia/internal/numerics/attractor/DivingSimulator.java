package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.math.Expression;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;
import org.refugia.system.ExtraState;
import org.refugia.system.Simulator;
import org.refugia.system.Step;
import org.refugia.system.StepObserver;
import org.refugia.system.Tolerances;

/**
 * Follows one stock through troughs that are too deep for floating point, as the prey's are under a long-lived predator.
 * Below a level at which it affects nothing, the stock is set to zero, and its logarithm is carried as a further state
 * whose rate is the stock's growth rate when rare. A state cannot hold that depth, so a run goes on, past its end if
 * need be, until the stock has surfaced.
 *
 * @param submerged the system with the logarithm of the stock over the level as its last state
 */
public record DivingSimulator(Simulator plain, CompiledSystem submerged, int stock, double level) implements Simulator {
    /** The level, as a share of the stock's scale. */
    private static final double NEGLIGIBLE = 1e-20;

    /** The logarithm at which the stock surfaces; above 0, lest it dive again at once. */
    private static final double SURFACE = 1;

    /** A stock is lost after so many steps of one dive, or so many times the length of the run. */
    private static final int PATIENCE = 20_000;

    /** A simulator for this system, if it is an autonomous flow in which nothing but itself renews the stock. */
    static Optional<DivingSimulator> of(Simulator plain, CompiledSystem system, int stock) {
        double[] probe = Scales.of(system);
        double level = NEGLIGIBLE * probe[stock];
        probe[stock] = 0;
        if (!system.autonomous()
                || system.definition().discrete()
                || system.lowerBounds()[stock] != 0
                || SteadyEquations.of(system).residual(probe)[stock] != 0) {
            return Optional.empty();
        }
        Expression growth =
                system.equations().get(stock).derivative(system.states().get(stock));
        ExtraState depth = new ExtraState(system.algebra().symbol("log stock"), 0, growth);
        return Optional.of(new DivingSimulator(plain, system.withExtraStates(List.of(depth)), stock, level));
    }

    /** The simulator that can retrace an ending of this system. */
    public static Simulator retracing(Ending ending, Simulator plain, CompiledSystem system) {
        Extent extent = ending.extent();
        return IntStream.range(0, ending.attractor() instanceof Attractor.Cycle ? system.dimension() : 0)
                .filter(i -> extent.min()[i] < Voyage.UNDERFLOW && extent.max()[i] > 0)
                .<Optional<? extends Simulator>>mapToObj(i -> of(plain, system, i))
                .<Simulator>flatMap(Optional::stream)
                .findFirst()
                .orElse(plain);
    }

    @Override
    public String integrator() {
        return plain.integrator();
    }

    @Override
    public Tolerances tolerances() {
        return plain.tolerances();
    }

    @Override
    public Simulator withTolerances(Tolerances tolerances) {
        return new DivingSimulator(plain.withTolerances(tolerances), submerged, stock, level);
    }

    @Override
    public Arrival run(CompiledSystem system, double from, double to, StepObserver observer) {
        return new Run(system, from, observer).until(to);
    }

    private boolean deep(double[] state) {
        return state[stock] > 0 && state[stock] < level;
    }

    /** A step of the submerged system, as one of the system itself. */
    private record DeepStep(
            DivingSimulator diver, Step step, @Override double end) implements Step {
        @Override
        public double start() {
            return step.start();
        }

        @Override
        public void interpolate(double time, double[] state) {
            double[] all = new double[state.length + 1];
            step.interpolate(time, all);
            System.arraycopy(all, 0, state, 0, state.length);
            state[diver.stock] = diver.level * Math.exp(all[state.length]);
        }
    }

    private final class Run {
        private final CompiledSystem system;
        private final StepObserver observer;
        private final List<String> warnings = new ArrayList<>();
        private double[] state;
        private double time;
        private boolean wanted = true;
        private int deepSteps;

        Run(CompiledSystem system, double from, StepObserver observer) {
            this.system = system;
            this.observer = observer;
            state = system.initialState();
            time = from;
        }

        Arrival until(double to) {
            double horizon = to + PATIENCE * (to - time);
            while (deep(state) || (wanted && time < to)) {
                if (deep(state)) {
                    dive(horizon);
                } else {
                    Arrival arrival = plain.run(system.withInitialState(state), time, to, this::takeShallow);
                    warnings.addAll(arrival.warnings());
                    state = arrival.state();
                    time = arrival.time();
                }
            }
            return new Arrival(time, system.withInitialState(state), warnings);
        }

        private void dive(double horizon) {
            double[] start = Arrays.copyOf(state, state.length + 1);
            start[state.length] = Math.log(state[stock] / level);
            start[stock] = 0;
            deepSteps = 0;
            warnings.addAll(plain.run(submerged.withInitialState(start), time, horizon, this::takeDeep)
                    .warnings());
            state[stock] = deep(state) ? 0 : state[stock];
        }

        private boolean takeShallow(Step step) {
            wanted = observer.accept(step);
            step.interpolate(step.end(), state);
            return wanted && !deep(state);
        }

        private boolean takeDeep(Step step) {
            boolean surfaces = depth(step, step.end()) <= 0;
            time = surfaces
                    ? new BrentSolver(1e-15, 1e-15 * (step.end() - step.start()), 0)
                            .solve(1000, moment -> depth(step, moment), step.start(), step.end())
                    : step.end();
            Step seen = new DeepStep(DivingSimulator.this, step, time);
            seen.interpolate(time, state);
            wanted &= observer.accept(seen);
            return !surfaces && ++deepSteps < PATIENCE;
        }

        private double depth(Step step, double moment) {
            double[] all = new double[state.length + 1];
            step.interpolate(moment, all);
            return SURFACE - all[state.length];
        }
    }
}
