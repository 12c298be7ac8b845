package org.refugia.plugin.policy.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.internal.numerics.tableau.Nodes;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * The stretch between two switches, in which no effort changes its regime. Its mesh stretches with it.
 *
 * @param cuts the ends of its intervals, as shares of its length, from 0 to 1
 * @param nodes the points at the intervals' Lobatto nodes; neighbouring intervals share one
 */
record Phase(List<Regime> regimes, double start, double end, double[] cuts, double[][] nodes) {
    /** The nodes that each interval adds. */
    static final int STRIDE = Nodes.LOBATTO.count() - 1;

    /** The phase through a function of the share of its length. */
    static Phase through(
            List<Regime> regimes, double start, double end, double[] cuts, DoubleFunction<double[]> function) {
        double[][] nodes = new double[STRIDE * (cuts.length - 1) + 1][];
        Phase phase = new Phase(regimes, start, end, cuts, nodes);
        Arrays.setAll(nodes, node -> function.apply(phase.share(node)));
        return phase;
    }

    int intervals() {
        return cuts.length - 1;
    }

    double length() {
        return end - start;
    }

    /** How far through the phase a node lies. */
    double share(int node) {
        int interval = node / STRIDE;
        return interval == intervals()
                ? 1
                : cuts[interval] + (cuts[interval + 1] - cuts[interval]) * Nodes.LOBATTO.point(node % STRIDE);
    }

    double time(double share) {
        return share == 1 ? end : start + share * length();
    }

    /** An interval, over the shares of the phase rather than time. */
    Piece interval(int interval) {
        int first = STRIDE * interval;
        return new Piece(cuts[interval], cuts[interval + 1], Arrays.copyOfRange(nodes, first, first + STRIDE + 1));
    }

    /** This phase with each interval divided into some parts. */
    Phase divided(int[] parts) {
        List<Double> finer = new ArrayList<>();
        for (int k = 0; k < parts.length; k++) {
            for (int part = 0; part < parts[k]; part++) {
                finer.add(cuts[k] + (cuts[k + 1] - cuts[k]) * part / parts[k]);
            }
        }
        finer.add(1.0);
        double[] finerCuts = finer.stream().mapToDouble(Double::doubleValue).toArray();
        return through(regimes, start, end, finerCuts, this::at);
    }

    /** Sets the efforts that are at a limit to exactly that limit. */
    void pinLimits(ScaledProblem problem) {
        for (int j = 0; j < regimes.size(); j++) {
            for (int node = 0; regimes.get(j).atLimit() && node < nodes.length; node++) {
                nodes[node][problem.effort(j)] = problem.limit(j, regimes.get(j));
            }
        }
    }

    private double[] at(double share) {
        int found = Arrays.binarySearch(cuts, share);
        return interval(Math.min(intervals() - 1, found >= 0 ? found : -found - 2))
                .at(share);
    }
}
