package org.refugia.plugin.bifurcation.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePath.Zero;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Outline;

/**
 * One connected curve of equilibria.
 *
 * @param noise the size below which an eigenvalue's real part counts as zero
 */
public record Branch(CurvePath path, List<Mark> marks, double noise) {
    /** A bifurcation, and its position on the path. */
    public record Mark(double position, Bifurcation bifurcation) {}

    /** The equilibria of this branch at one value of the parameter. */
    public List<Equilibrium> at(Family family, double parameter) {
        List<double[]> points = new ArrayList<>();
        path.passes(family.states(), parameter)
                .forEach(zero -> points.add(zero.point().values()));
        for (int end : new int[] {0, path.points().size() - 1}) {
            double[] point = path.points().get(end).values().clone();
            double gap = Math.abs(point[family.states()] - parameter);
            if (points.isEmpty() && gap < 1e-8 * family.range().scale(parameter)) {
                points.add(point);
            }
        }
        return points.stream()
                .filter(family::contains)
                .map(point -> Equilibrium.at(family, point, noise))
                .toList();
    }

    /** Enough equilibria to draw it by, in order: among them its bifurcations, and its ends on the ranges' limits. */
    public List<Equilibrium> trace(Family family) {
        SortedMap<Double, double[]> landmarks = new TreeMap<>();
        for (Zero exit : Outline.exits(family, path)) {
            landmarks.put(exit.position(), family.snap(exit.point().values()));
        }
        marks.forEach(mark -> landmarks.put(mark.position, mark.bifurcation.point()));
        List<Equilibrium> trace = new ArrayList<>();
        for (double[] point : Outline.of(family, path, landmarks)) {
            trace.add(Equilibrium.at(family, point, noise));
        }
        return trace;
    }
}
