package org.refugia.plugin.policy.arcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.policy.path.Arc;
import org.refugia.plugin.policy.path.Path;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.path.Plan;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.problem.Horizon;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * How well a path meets the necessary conditions. Neither check uses the equations by which it was found.
 *
 * @param residual the most by which another admissible effort would raise the Hamiltonian, an effort exceeds a limit, or
 *     a shadow price misses zero at a finite horizon while its stock lasts
 * @param legendreClebsch whether {@code ∂σ''/∂E ≥ 0} on singular arcs (Kelley's condition) and {@code ∂σ/∂E ≤ 0} on
 *     interior ones; empty if there are neither
 * @param limitsBeatInterior whether somewhere the Hamiltonian is not concave, and a distant effort does better
 */
public record Optimality(double residual, Optional<Boolean> legendreClebsch, boolean limitsBeatInterior) {
    /** That of a path without shadow prices. */
    public static final Optimality UNKNOWN = new Optimality(Double.NaN, Optional.empty(), false);

    private static final int TRIAL_STEPS = 8;
    private static final double INSIDE = 1e-12;
    private static final double CURVATURE_NOISE = 1e-7;
    private static final double CLEAR_GAIN = 1e-2;

    /** Where an endless path is cut off without a steady state, its last arcs feel the cut, and are worth nothing. */
    private static final double SHARE_BEFORE_CUT = 0.75;

    /** Checks the path that was planned, or the one that came of simulating the plan. */
    public static Optimality of(CanonicalSystem system, Horizon horizon, Plan plan, Path followed) {
        boolean cut = horizon.infinite() && plan.rest().isEmpty();
        Path path = followed.until(plan.path().end() * (cut ? SHARE_BEFORE_CUT : 1));
        ScaledProblem problem = system.problem();
        double residual = 0;
        boolean pulses = false;
        for (Piece piece : path.pieces()) {
            // The ends are checked from just inside, as the model may jump there.
            double margin = INSIDE * (1 + piece.end());
            for (int j = 0; piece.length() > 2 * margin && j < problem.efforts(); j++) {
                for (int node = 0; node < piece.nodes().length; node++) {
                    double time = Math.max(piece.start() + margin, Math.min(piece.end() - margin, piece.timeOf(node)));
                    residual = Math.max(residual, nearbyGain(system, j, time, piece.nodes()[node]));
                }
                if (problem.freeRegime(j) == Regime.INTERIOR) {
                    Profile profile = Profile.of(system, j, piece.timeOf(2), piece.nodes()[2]);
                    residual = Math.max(residual, profile.gain());
                    pulses |= profile.gain() > CLEAR_GAIN && !profile.concave();
                }
            }
        }
        for (int i = 0; !horizon.infinite() && i < problem.states(); i++) {
            double price = path.last()[problem.price(i)];
            residual = Math.max(residual, problem.isExhausted(path.last(), i) ? -price : Math.abs(price));
        }
        return new Optimality(residual, legendreClebsch(system, path, plan.schedule()), pulses);
    }

    /** The first-order gain from moving an effort by up to one unit, or else how far it is beyond a limit. */
    private static double nearbyGain(CanonicalSystem system, int effort, double time, double[] point) {
        ScaledProblem problem = system.problem();
        double below = point[problem.effort(effort)] - problem.lower(effort);
        double above = problem.upper(effort) - point[problem.effort(effort)];
        double switching = system.switching(effort, time, point);
        double gain = Math.abs(switching) * Math.min(1, switching > 0 ? above : below);
        if (!(gain < CLEAR_GAIN) && problem.freeRegime(effort) == Regime.INTERIOR) {
            gain = trueGain(system, effort, time, point, switching > 0 ? Math.min(1, above) : -Math.min(1, below));
        }
        return Math.max(gain, -Math.min(below, above));
    }

    /** The slope says little where it is all but infinite, as that of a square root at zero: try ever shorter steps. */
    private static double trueGain(CanonicalSystem system, int effort, double time, double[] point, double step) {
        double present = system.hamiltonian(time, point);
        double[] trial = point.clone();
        int entry = system.problem().effort(effort);
        double largest = 0;
        for (int k = 0; k < TRIAL_STEPS; k++) {
            trial[entry] = point[entry] + Math.scalb(step, -2 * k);
            double gain = system.hamiltonian(time, trial) - present;
            largest = gain > largest ? gain : largest;
        }
        return largest;
    }

    private static Optional<Boolean> legendreClebsch(CanonicalSystem system, Path path, Schedule schedule) {
        Optional<Boolean> holds = Optional.empty();
        for (Piece piece : path.pieces()) {
            double time = (piece.start() + piece.end()) / 2;
            List<Regime> regimes = regimesAt(schedule, time);
            if (!regimes.stream().allMatch(Regime::atLimit)) {
                Jet field = system.field(regimes, time, piece.at(time));
                if (!curves(system.problem(), field, regimes, Regime.SINGULAR)
                        || !curves(system.problem(), field, regimes, Regime.INTERIOR)) {
                    return Optional.of(false);
                }
                holds = Optional.of(true);
            }
        }
        return holds;
    }

    /** Whether the laws of the efforts in one regime respond to those efforts as they must at a maximum. */
    private static boolean curves(ScaledProblem problem, Jet field, List<Regime> regimes, Regime regime) {
        int[] entries = IntStream.range(0, regimes.size())
                .filter(j -> regimes.get(j) == regime)
                .map(problem::effort)
                .toArray();
        int size = entries.length;
        double sign = regime == Regime.SINGULAR ? -1 : 1;
        double[] matrix = IntStream.range(0, size * size)
                .mapToDouble(i -> sign * field.slope(entries[i / size], entries[i % size]))
                .toArray();
        return size == 0
                || !Vectors.finite(matrix)
                || Spectrum.of(matrix, size).leading().getReal() < CURVATURE_NOISE;
    }

    private static List<Regime> regimesAt(Schedule schedule, double time) {
        List<Regime> regimes = new ArrayList<>(schedule.lastRegimes());
        for (int j = 0; j < regimes.size(); j++) {
            for (Arc arc : schedule.arcs().get(j)) {
                if (time < arc.end()) {
                    regimes.set(j, arc.regime());
                    break;
                }
            }
        }
        return regimes;
    }
}
