package org.refugia.plugin.bifurcation.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePath.Zero;
import org.refugia.internal.numerics.continuation.Metric;

/** Cuts a path to a family's ranges, and thins its steps to the points that a table or a chart needs. */
public final class Outline {
    /** The most that a state or parameter changes between two points, as a share of its extent. */
    private static final double SPACING = 0.015;

    /** The same in the family's relative scales, for what is small beside the extent. */
    private static final double RELATIVE_SPACING = 0.3;

    private Outline() {}

    /** Where a path meets the limits of the parameters and of the states that it oversteps. */
    public static List<Zero> exits(Family family, CurvePath path) {
        List<Zero> exits = new ArrayList<>();
        for (int k = 0; k < family.ranges().size(); k++) {
            Range range = family.ranges().get(k);
            exits.addAll(path.passes(family.states() + k, range.low()));
            exits.addAll(path.passes(family.states() + k, range.high()));
        }
        StateSpace space = family.space();
        for (int i = 0; i < family.states(); i++) {
            int state = i;
            if (path.points().stream()
                    .anyMatch(p -> p.value(state) < space.lower()[state] && !space.atBound(state, p.values()))) {
                exits.addAll(path.passes(state, space.lower()[state]));
            }
            if (Double.isFinite(space.upper()[state])) {
                exits.addAll(path.passes(state, space.upper()[state]));
            }
        }
        return exits;
    }

    /** The points to show, in order. The landmarks, given by their positions on the path, are all among them. */
    public static List<double[]> of(Family family, CurvePath path, SortedMap<Double, double[]> landmarks) {
        SortedMap<Double, double[]> all = new TreeMap<>();
        for (int i = 0; i < path.points().size(); i++) {
            all.put((double) i, path.points().get(i).values());
        }
        all.putAll(landmarks);
        all.values().removeIf(point -> !family.contains(point));
        List<double[]> kept = new ArrayList<>();
        double[] extents = extents(family);
        for (Map.Entry<Double, double[]> entry : all.entrySet()) {
            double[] point = entry.getValue();
            if (kept.isEmpty()) {
                kept.add(point);
                continue;
            }
            double[] last = kept.get(kept.size() - 1);
            double relative = Metric.at(family, last).distance(last, point);
            boolean needed =
                    landmarks.containsKey(entry.getKey()) || entry.getKey().equals(all.lastKey());
            if (needed
                    ? relative > 1e-8
                    : relative > RELATIVE_SPACING || new Metric(extents).distance(last, point) > SPACING) {
                kept.add(point);
            }
        }
        return kept;
    }

    private static double[] extents(Family family) {
        double[] extents = new double[family.variables().size()];
        System.arraycopy(family.space().sizes(), 0, extents, 0, family.states());
        for (int k = 0; k < family.ranges().size(); k++) {
            Range range = family.ranges().get(k);
            extents[family.states() + k] = range.high() - range.low();
        }
        return extents;
    }
}
