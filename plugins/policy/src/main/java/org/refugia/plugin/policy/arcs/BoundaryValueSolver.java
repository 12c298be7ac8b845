package org.refugia.plugin.policy.arcs;

import static org.refugia.plugin.policy.arcs.Collocation.TIMES;
import static org.refugia.plugin.policy.arcs.Phase.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.plugin.policy.linear.Staircase;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * Solves the {@link Collocation} equations by Newton's method, damped by the natural monotonicity test (Deuflhard, Newton
 * Methods for Nonlinear Problems, 2004), and divides intervals until the defect between the nodes is small.
 */
final class BoundaryValueSolver {
    private static final int MAX_ITERATIONS = 30;
    private static final int MAX_PASSES = 8;
    private static final int MOST_INTERVALS = 3000;
    private static final double SMALLEST_DAMPING = 1.0 / 256;
    private static final double CORRECTION_TOLERANCE = 1e-10;
    private static final double SMALL_STOCK = 1e-6;

    /** Shares of an interval, far from its nodes, at which the defect is measured. */
    private static final double[] PROBES = {0.08, 0.66, 0.92};

    private final CanonicalSystem system;
    private final ScaledProblem problem;
    private final Ending ending;
    private final Runnable checkCancelled;

    /** The size of a correction that may be rounding error, or the error of numerical derivatives. */
    private final double noise;

    private final double defectTolerance;

    BoundaryValueSolver(CanonicalSystem system, Ending ending, Runnable checkCancelled) {
        this.system = system;
        this.ending = ending;
        this.checkCancelled = checkCancelled;
        problem = system.problem();
        boolean exact = problem.source().system().exact();
        noise = exact ? 1e-7 : 1e-4;
        defectTolerance = exact ? 3e-8 : 1e-5;
    }

    /** The solution near a guess. It is returned unsharpened if a phase ends before it starts. */
    Optional<List<Phase>> solve(List<Phase> guess) {
        Optional<List<Phase>> solved = iterate(guess);
        for (int pass = 0; pass < MAX_PASSES && solved.isPresent(); pass++) {
            List<Phase> phases = solved.get();
            List<Phase> finer = phases.stream().map(this::divided).toList();
            boolean backwards = phases.stream().anyMatch(phase -> phase.length() < -Refinement.NO_TIME);
            if (backwards || intervals(finer) == intervals(phases) || intervals(finer) > MOST_INTERVALS) {
                break;
            }
            solved = iterate(finer);
        }
        return solved;
    }

    private Optional<List<Phase>> iterate(List<Phase> guess) {
        List<Phase> phases = guess;
        Collocation equations = new Collocation(system, phases, ending);
        double damping = 1;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            checkCancelled.run();
            Optional<Staircase> factors = Staircase.of(equations.jacobian());
            if (factors.isEmpty()) {
                return Optional.empty();
            }
            double[][] correction = factors.get().solve(equations.residuals());
            double size = norm(phases, correction);
            for (damping = Math.min(1, 4 * damping); ; damping /= 2) {
                List<Phase> trial = corrected(phases, correction, damping);
                equations = new Collocation(system, trial, ending);
                double next = norm(phases, factors.get().solve(equations.residuals()));
                boolean closer = next <= (1 - damping / 4) * size;
                if (damping == 1 && (next < CORRECTION_TOLERANCE || (size < noise && !(next < size / 4)))) {
                    return Optional.of(trial);
                } else if (closer) {
                    phases = trial;
                    break;
                } else if (damping <= SMALLEST_DAMPING) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private List<Phase> corrected(List<Phase> phases, double[][] correction, double damping) {
        List<Phase> moved = new ArrayList<>();
        int block = 0;
        for (Phase phase : phases) {
            double[][] nodes = new double[phase.nodes().length][problem.width()];
            for (int node = 0; node < nodes.length; node++) {
                for (int entry = 0; entry < problem.width(); entry++) {
                    nodes[node][entry] = phase.nodes()[node][entry] - damping * change(correction, block, node, entry);
                }
            }
            double start = phase.start() - damping * correction[block][0];
            double end = phase.end() - damping * correction[block][1];
            moved.add(new Phase(phase.regimes(), start, end, phase.cuts(), nodes));
            block += phase.intervals() + 1;
        }
        return moved;
    }

    /** The root mean square of the relative changes. */
    private double norm(List<Phase> phases, double[][] correction) {
        double sum = 0;
        int count = 0;
        int block = 0;
        for (Phase phase : phases) {
            for (int node = 0; node < phase.nodes().length; node++) {
                for (int entry = 0; entry < problem.width(); entry++) {
                    double relative =
                            change(correction, block, node, entry) / (1 + Math.abs(phase.nodes()[node][entry]));
                    sum += relative * relative;
                }
                double shift = correction[block][1] / (1 + Math.abs(phase.end()));
                sum += shift * shift;
                count++;
            }
            block += phase.intervals() + 1;
        }
        return Math.sqrt(sum / count);
    }

    private double change(double[][] correction, int firstBlock, int node, int entry) {
        return correction[firstBlock + node / STRIDE][TIMES + (node % STRIDE) * problem.width() + entry];
    }

    /** The defect times the length falls with the fifth power of the length. */
    private Phase divided(Phase phase) {
        int[] parts = new int[phase.intervals()];
        Arrays.setAll(parts, k -> {
            double excess = defect(phase, phase.interval(k)) / defectTolerance;
            return excess > 1 ? (int) Math.min(4, Math.ceil(1.2 * Math.pow(excess, 0.2))) : 1;
        });
        return phase.divided(parts);
    }

    /** The relative error that the defect causes: across the interval, or where it is stiff, until it dies out. */
    private double defect(Phase phase, Piece interval) {
        double length = Math.abs(interval.length() * phase.length());
        double largest = 0;
        for (double probe : PROBES) {
            double share = interval.start() + probe * interval.length();
            double[] slope = interval.slopeAt(share);
            Jet field = system.field(phase.regimes(), phase.time(share), interval.at(share));
            for (int entry = 0; entry < 2 * problem.states(); entry++) {
                double defect = interval.length() * (slope[entry] - phase.length() * field.value(entry));
                double stiffness = 1 + length * Math.abs(field.slope(entry, entry)) / 10;
                boolean stock = entry < problem.states() && Double.isFinite(problem.bound(entry));
                double size = Math.max(Math.abs(interval.first()[entry]), Math.abs(interval.last()[entry]));
                largest = Math.max(largest, Math.abs(defect) / stiffness / (size + (stock ? SMALL_STOCK : 1)));
            }
        }
        return largest;
    }

    private static int intervals(List<Phase> phases) {
        return phases.stream().mapToInt(Phase::intervals).sum();
    }
}
