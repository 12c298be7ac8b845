package org.refugia.plugin.bifurcation.equilibrium;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePath.Zero;
import org.refugia.internal.numerics.continuation.CurvePoint;
import org.refugia.internal.numerics.continuation.Metric;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation.Evidence;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation.Kind;
import org.refugia.plugin.bifurcation.family.Family;

/**
 * Finds the bifurcations on one branch. The test functions are the real parts of the eigenvalues themselves, so a
 * neutral saddle is no event, and crossings cannot cancel as they do in a determinant. Sorted by real part they are
 * continuous. Two eigenvalues that cross at once in opposite directions only touch zero in that order, so they are also
 * sorted by frequency.
 */
final class Detector {
    private static final Comparator<Complex> BY_FREQUENCY =
            Comparator.comparingDouble(value -> Math.abs(value.getImaginary()));

    /** A turn and a zero eigenvalue this close together are one event. */
    private static final double TOGETHER = 1e-4;

    private final Family family;
    private final CurvePath path;
    private final IdentityHashMap<CurvePoint, Optional<Spectrum>> spectra = new IdentityHashMap<>();
    private final double radius;
    private final double noise;
    private final List<Zero> turns;

    private Detector(Family family, CurvePath path) {
        this.family = family;
        this.path = path;
        double[] radii = path.points().stream()
                .flatMap(point -> spectrum(point).stream())
                .mapToDouble(Spectrum::radius)
                .sorted()
                .toArray();
        radius = radii.length == 0 ? 0 : radii[radii.length / 2];
        noise = (family.system().exact() ? 1e-12 : 1e-8) * radius;
        turns = path.turns(family.states());
    }

    /** The branch along a path. A point may be marked on it more than once. */
    static Branch examine(Family family, CurvePath path) {
        Detector detector = new Detector(family, path);
        return new Branch(path, detector.marks(), detector.noise);
    }

    private List<Branch.Mark> marks() {
        List<Branch.Mark> marks = new ArrayList<>();
        for (boolean byFrequency : List.of(false, true)) {
            for (int k = 0; k < family.states(); k++) {
                int rank = k;
                for (Zero zero :
                        path.zeros(p -> eigenvalue(p, rank, byFrequency).getReal(), noise)) {
                    classify(zero, rank, byFrequency).ifPresent(b -> marks.add(new Branch.Mark(zero.position(), b)));
                }
            }
        }
        for (Zero turn : turns) {
            double[] point = family.snap(turn.point().values());
            if (vanishing(point, 1e-6 * radius) > 0) {
                marks.add(new Branch.Mark(turn.position(), Bifurcation.of(Kind.BRANCH, point, Evidence.TURN)));
            }
        }
        if (path.first() == CurvePath.End.STALLED) {
            atEnd(0).ifPresent(marks::add);
        }
        if (path.last() == CurvePath.End.STALLED) {
            atEnd(path.points().size() - 1).ifPresent(marks::add);
        }
        return marks;
    }

    private Optional<Bifurcation> classify(Zero zero, int rank, boolean byFrequency) {
        double[] point = family.snap(zero.point().values());
        if (family.spectrum(point).isEmpty()) {
            return Optional.of(Bifurcation.of(Kind.BRANCH, point, Evidence.UNDEFINED))
                    .filter(found -> vanishesNextTo(zero.position(), rank, byFrequency));
        }
        Complex value = eigenvalue(zero.point(), rank, byFrequency);
        double frequency = Math.abs(value.getImaginary());
        boolean turning = turns.stream().anyMatch(turn -> together(turn, zero));
        if (Math.abs(value.getReal()) > 100 * noise + 1e-9 * frequency) {
            return byFrequency ? Optional.empty() : atJump(zero, rank, turning);
        }
        if (frequency > 1e-6 * radius
                || (frequency > 100 * noise && keepsFrequency(zero, rank, byFrequency, frequency))) {
            return Optional.of(new Bifurcation(Kind.HOPF, point, frequency, Evidence.EIGENVALUE));
        }
        if (turning && !(crossed(zero.position()) && vanishing(point, 100 * noise) > 1)) {
            return Optional.of(Bifurcation.of(Kind.FOLD, point, Evidence.EIGENVALUE));
        }
        return Optional.of(Bifurcation.of(Kind.BRANCH, point, arrives(point) ? Evidence.ARRIVAL : Evidence.EIGENVALUE));
    }

    /** Whether another branch crosses within this step, as it does where two like patches fold together. */
    private boolean crossed(double position) {
        int index = Math.min((int) position, path.points().size() - 2);
        return path.points().get(index).orientation()
                != path.points().get(index + 1).orientation();
    }

    /** Whether the point lies on a bound that the branch comes to from inside. */
    private boolean arrives(double[] point) {
        return IntStream.range(0, family.states())
                .filter(i -> family.space().atBound(i, point))
                .anyMatch(i ->
                        path.points().stream().anyMatch(other -> !family.space().atBound(i, other.values())));
    }

    /** A change of sign without a zero is a pole, a kink of the equations, or a zero too steep to resolve. */
    private Optional<Bifurcation> atJump(Zero zero, int rank, boolean turning) {
        if (eigenvalue(zero.point(), rank, false).norm() > 1e6 * radius) {
            return Optional.empty();
        }
        double[] point = family.snap(zero.point().values());
        if (!turning && vanishesNextTo(zero.position(), rank, false)) {
            return Optional.of(Bifurcation.of(Kind.BRANCH, point, Evidence.END));
        }
        return Optional.of(Bifurcation.of(turning ? Kind.FOLD : Kind.BORDER, point, Evidence.EIGENVALUE));
    }

    private boolean vanishesNextTo(double position, int rank, boolean byFrequency) {
        return beside(position)
                .allMatch(point -> eigenvalue(point, rank, byFrequency).norm() < 1e-3 * radius);
    }

    /** The slow oscillation of a stiff model does; what rounding makes of a double zero does not. */
    private boolean keepsFrequency(Zero zero, int rank, boolean byFrequency, double frequency) {
        return beside(zero.position())
                .map(point -> Math.abs(eigenvalue(point, rank, byFrequency).getImaginary()))
                .allMatch(nearby -> Math.abs(nearby - frequency) < 0.5 * frequency);
    }

    private Stream<CurvePoint> beside(double position) {
        return Stream.of(Math.max(0, position - 1e-3), Math.min(path.points().size() - 1, position + 1e-3))
                .map(path::at);
    }

    /** A branch that ends on a bound, beyond which the equations are undefined, with an eigenvalue on its way to 0. */
    private Optional<Branch.Mark> atEnd(int index) {
        CurvePoint end = path.points().get(index);
        double[] scales = family.scales(end.values());
        return IntStream.range(0, family.states())
                .filter(i -> family.space().nearBound(i, end.values(), 1e-6))
                .filter(i -> Math.abs(end.tangent()[i]) > 1e-3 * scales[i])
                .mapToObj(i -> Vectors.plus(
                        end.values(), (family.space().lower()[i] - end.value(i)) / end.tangent()[i], end.tangent()))
                .findFirst()
                .filter(point -> vanishing(end.values(), 1e-5 * radius) > 0)
                .map(point -> new Branch.Mark(index, Bifurcation.of(Kind.BRANCH, family.snap(point), Evidence.END)));
    }

    /** The number of eigenvalues that are no larger than this. */
    private long vanishing(double[] point, double size) {
        return family.spectrum(point).stream()
                .flatMap(spectrum -> spectrum.eigenvalues().stream())
                .filter(value -> value.norm() <= size)
                .count();
    }

    private boolean together(Zero a, Zero b) {
        double[] point = a.point().values();
        return Metric.at(family, point).distance(point, b.point().values()) < TOGETHER;
    }

    private Complex eigenvalue(CurvePoint point, int rank, boolean byFrequency) {
        return spectrum(point)
                .map(Spectrum::eigenvalues)
                .map(all -> byFrequency ? all.stream().sorted(BY_FREQUENCY).toList() : all)
                .map(all -> all.get(rank))
                .orElse(Complex.NaN);
    }

    private Optional<Spectrum> spectrum(CurvePoint point) {
        return spectra.computeIfAbsent(point, key -> family.spectrum(key.values()));
    }
}
