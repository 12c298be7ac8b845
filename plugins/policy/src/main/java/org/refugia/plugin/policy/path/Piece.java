package org.refugia.plugin.policy.path;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.refugia.internal.numerics.tableau.Nodes;

/**
 * A vector of quartics over one interval of time.
 *
 * @param nodes its values at the interval's {@link Nodes#LOBATTO} points
 */
public record Piece(double start, double end, double[][] nodes) {
    /** The piece that interpolates a function of time. */
    public static Piece through(double start, double end, DoubleFunction<double[]> function) {
        double[][] nodes = new double[Nodes.LOBATTO.count()][];
        Arrays.setAll(nodes, node -> function.apply(timeOf(node, start, end)));
        return new Piece(start, end, nodes);
    }

    public double length() {
        return end - start;
    }

    public double timeOf(int node) {
        return timeOf(node, start, end);
    }

    public double[] first() {
        return nodes[0];
    }

    public double[] last() {
        return nodes[nodes.length - 1];
    }

    public double[] at(double time) {
        return Nodes.LOBATTO.interpolate(nodes, (time - start) / length());
    }

    public double[] slopeAt(double time) {
        double[] slope = Nodes.LOBATTO.slope(nodes, (time - start) / length());
        Arrays.setAll(slope, i -> slope[i] / length());
        return slope;
    }

    private static double timeOf(int node, double start, double end) {
        return Math.min(end, start + Nodes.LOBATTO.point(node) * (end - start));
    }
}
