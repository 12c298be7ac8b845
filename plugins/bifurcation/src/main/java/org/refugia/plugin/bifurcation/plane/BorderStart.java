package org.refugia.plugin.bifurcation.plane;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;
import org.refugia.plugin.bifurcation.equilibrium.Diagram;
import org.refugia.plugin.bifurcation.family.Family;

/** The equations of the curve through a bifurcation point, and that point among their unknowns. */
record BorderStart(Locus locus, double[] guess) {
    /** The start from a point of a diagram along one of the plane's parameters; empty at a kink of the equations. */
    static Optional<BorderStart> of(Family plane, Diagram line, Bifurcation found) {
        int n = plane.states();
        double[] parameters = line.family().systemAt(found.point()).parameterValues();
        double[] point = Arrays.copyOf(found.point(), n + 2);
        point[n] = parameters[plane.ranges().get(0).index()];
        point[n + 1] = parameters[plane.ranges().get(1).index()];
        double[] longer = Arrays.copyOf(point, n + 3);
        return switch (found.type()) {
            case BORDER -> Optional.empty();
            case FOLD -> Optional.of(new BorderStart(new FoldLocus(plane, point), point));
            case HOPF -> {
                longer[n + 2] = found.frequency();
                yield Optional.of(new BorderStart(new HopfLocus(plane, point, found.frequency()), longer));
            }
            case BRANCH -> {
                int[] absent = IntStream.range(0, n)
                        .filter(i -> plane.space().atBound(i, point))
                        .toArray();
                if (plane.spectrum(point).isEmpty()) {
                    yield vanishing(plane, line, found, point, absent);
                }
                int varied = n + plane.ranges().indexOf(line.family().range());
                yield Optional.of(
                        invaded(plane, point, absent)
                                ? new BorderStart(new FoldLocus(plane, point, absent), point)
                                : new BorderStart(new CrossingLocus(plane, point, varied), longer));
            }
        };
    }

    /** Whether the zero eigenvalue is that of the absent states. */
    private static boolean invaded(Family plane, double[] point, int[] absent) {
        if (absent.length == 0 || !plane.staysAtBound(point, absent)) {
            return false;
        }
        double[] jacobian = plane.jacobian(point);
        double[] block = Vectors.submatrix(jacobian, plane.states(), absent);
        Spectrum whole = Spectrum.of(jacobian, plane.states());
        double smallest = whole.byModulus().get(plane.states() - 1).norm();
        return Spectrum.of(block, absent.length)
                        .byModulus()
                        .get(absent.length - 1)
                        .norm()
                <= 2 * smallest + 1e-7 * whole.radius();
    }

    /** Of the branches that vanish here it takes the one with most species, so that all lines choose alike. */
    private static Optional<BorderStart> vanishing(
            Family plane, Diagram line, Bifurcation found, double[] point, int[] absent) {
        double[] floors = plane.space().floors();
        return line.branches().stream()
                .flatMap(branch -> branch.marks().stream()
                        .filter(mark -> mark.bifurcation().coincides(found, line.family()))
                        .map(mark -> branch.path().at(mark.position()).tangent()))
                .map(tangent -> {
                    double total = Arrays.stream(absent)
                            .mapToDouble(i -> tangent[i] / floors[i])
                            .sum();
                    double[] guess = point.clone();
                    Arrays.stream(absent).forEach(i -> guess[i] += VanishingLocus.TRACE * tangent[i] / total);
                    return guess;
                })
                .max(Comparator.comparingLong(guess -> Arrays.stream(absent)
                        .filter(i -> guess[i] - point[i] > 1e-6 * VanishingLocus.TRACE * floors[i])
                        .count()))
                .map(guess -> new BorderStart(new VanishingLocus(plane, point, absent), guess));
    }
}
