package org.refugia.internal.numerics.roots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.system.CompiledSystem;

/**
 * Looks for all equilibria of an autonomous system by Newton's method from many starts: in the interior, and on each
 * face where some states are extinct and stay so. It is quick and deterministic, and proves nothing.
 */
public final class EquilibriumSearch {
    /** Starts in the interior for each state; faces get fewer. */
    public static final int DEFAULT_STARTS = 24;

    private static final int MAX_FACES = 256;
    private static final int MAX_PAIRS = 200;
    private static final int RUNGS = 16;
    private static final double RUNG = 8;

    private final SteadyEquations equations;
    private final Box ranges;
    private final double[] scales;
    private final Newton newton;
    private final EquilibriumSet found;
    private final Runnable checkCancelled;

    private EquilibriumSearch(CompiledSystem system, Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
        equations = SteadyEquations.of(system);
        ranges = Box.ranges(system);
        scales = Scales.of(system);
        newton = Newton.scaledBy(scales);
        found = new EquilibriumSet(system, scales);
    }

    /** The equilibria within the states' ranges, in lexicographic order. One on a bound lies exactly on it. */
    public static List<double[]> find(CompiledSystem system) {
        return search(system, List.of(), DEFAULT_STARTS, () -> {}).points();
    }

    /**
     * The search with all its findings.
     *
     * @param hints points to try besides the initial state, such as the equilibria at nearby parameters
     * @param starts the number of starts in the interior for each state
     */
    public static EquilibriumSet search(
            CompiledSystem system, List<double[]> hints, int starts, Runnable checkCancelled) {
        List<double[]> guesses = new ArrayList<>(hints);
        guesses.add(system.initialState());
        return new EquilibriumSearch(system, checkCancelled).run(guesses, starts);
    }

    private EquilibriumSet run(List<double[]> guesses, int starts) {
        found.offerNear(ranges.clamp(new double[scales.length]));
        guesses.forEach(found::offerNear);
        List<BitSet> faces = invariantFaces();
        Starts first = new Starts(ranges, Scales.covering(scales, guesses));
        faces.forEach(face -> searchFace(face, first, 0, starts / 2));
        climbLadder();
        // What has been found tells better than the initial state where the rest may lie.
        Starts second = new Starts(ranges, Scales.covering(scales, found.points()));
        faces.forEach(face -> searchFace(face, second, starts * scales.length, starts - starts / 2));
        tryBetweenPairs();
        return found;
    }

    /** Where no state grows by itself, as among life stages, the scales may be many decades from any equilibrium. */
    private void climbLadder() {
        for (int rung = -RUNGS; rung <= RUNGS; rung++) {
            double[] start = Vectors.plus(new double[scales.length], Math.pow(RUNG, rung), scales);
            Newton.scaledBy(start)
                    .withMaxIterations(30)
                    .solve(equations, start)
                    .root()
                    .ifPresent(found::offer);
        }
    }

    /** Between two attractors there usually lies a saddle. */
    private void tryBetweenPairs() {
        List<double[]> points = found.points();
        int pairs = 0;
        for (int gap = 1; gap < points.size(); gap++) {
            for (int i = 0; i + gap < points.size() && pairs++ < MAX_PAIRS; i++) {
                double[] span = Vectors.plus(points.get(i + gap), -1, points.get(i));
                for (double share : new double[] {0.1, 0.5, 0.9}) {
                    found.offerNear(Vectors.plus(points.get(i), share, span));
                }
            }
        }
    }

    private void searchFace(BitSet face, Starts starts, int from, int perState) {
        BitSet selfLimited = new BitSet();
        for (int i : Face.free(face, scales.length)) {
            selfLimited.set(i, restsOn(with(face, i), i));
        }
        Equations perCapita = new PerCapita(equations, selfLimited, ranges.lower());
        int free = scales.length - face.cardinality();
        int count = face.isEmpty() ? perState * Math.max(2, Math.min(free, 12)) : perState * Math.min(free, 4) / 2;
        for (int k = 0; k < Math.max(1, count); k++) {
            checkCancelled.run();
            double[] start = onto(face, starts.point(from + k));
            boolean plain = k % 4 == 3;
            Face.solve(plain ? newton.above(ranges.lower()) : newton, plain ? equations : perCapita, face, start)
                    .ifPresent(found::offer);
        }
    }

    /** The interior, and the faces that the flow does not leave; in many dimensions, those with fewest states gone. */
    private List<BitSet> invariantFaces() {
        List<BitSet> faces = new ArrayList<>(List.of(new BitSet()));
        Set<BitSet> seen = new LinkedHashSet<>(faces);
        for (int next = 0; next < faces.size() && faces.size() < MAX_FACES; next++) {
            for (int i : Face.free(faces.get(next), scales.length)) {
                BitSet face = with(faces.get(next), i);
                if (closeOverSources(face) && seen.add(face)) {
                    faces.add(face);
                }
            }
        }
        return faces;
    }

    /** Adds to a face the states that feed its own, as one patch feeds another. Returns whether it is then invariant. */
    private boolean closeOverSources(BitSet face) {
        while (!face.stream().allMatch(i -> restsOn(face, i))) {
            double[] probe = probe(face);
            double[] rates = equations.residual(probe);
            double[] jacobian = equations.jacobian(probe);
            int before = face.cardinality();
            for (int i : face.stream().filter(i -> rates[i] != 0).toArray()) {
                for (int j = 0; j < scales.length; j++) {
                    if (jacobian[i * scales.length + j] > 0) {
                        face.set(j);
                    }
                }
            }
            if (face.cardinality() == before) {
                return false;
            }
        }
        return true;
    }

    private boolean restsOn(BitSet face, int state) {
        double[] probe = probe(face);
        if (!Vectors.finite(probe)) {
            return false;
        }
        double rate = equations.residual(probe)[state];
        return rate == 0 || Double.isNaN(rate);
    }

    /** A point of the face that no model will have made special. */
    private double[] probe(BitSet face) {
        double[] point = new double[scales.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = Math.max(0, ranges.lower()[i]) + scales[i] / Math.sqrt(Math.E + i % 7);
        }
        return onto(face, point);
    }

    private double[] onto(BitSet face, double[] point) {
        face.stream().forEach(i -> point[i] = ranges.lower()[i]);
        return point;
    }

    private static BitSet with(BitSet face, int state) {
        BitSet larger = (BitSet) face.clone();
        larger.set(state);
        return larger;
    }
}
