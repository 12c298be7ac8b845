package org.refugia.plugin.bifurcation.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refugia.internal.numerics.continuation.Corrector;
import org.refugia.internal.numerics.continuation.CurveFollower;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePath.End;
import org.refugia.internal.numerics.continuation.CurvePath.Zero;
import org.refugia.internal.numerics.continuation.CurvePoint;
import org.refugia.internal.numerics.continuation.Metric;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation.Kind;
import org.refugia.plugin.bifurcation.equilibrium.Diagram;
import org.refugia.plugin.bifurcation.equilibrium.HopfNormalForm;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Outline;
import org.refugia.plugin.bifurcation.plane.Border.Degeneracy;

/** Follows the bifurcation points of one-parameter diagrams through the plane, each curve once. */
final class BorderSearch {
    private static final double LONGEST_STEP = 0.05;
    private static final int MAX_STEPS = 3000;

    private final Family plane;
    private final int n;
    private final Runnable checkCancelled;
    private final List<CurvePath> paths = new ArrayList<>();
    private final List<Border> borders = new ArrayList<>();
    private final List<Border.Special> specials = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Kind> lost = new LinkedHashSet<>();

    BorderSearch(Family plane, Runnable checkCancelled) {
        this.plane = plane;
        n = plane.states();
        this.checkCancelled = checkCancelled;
    }

    List<Border> borders() {
        return List.copyOf(borders);
    }

    List<Border.Special> specials() {
        return List.copyOf(specials);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void from(Diagram line) {
        for (Bifurcation point : line.points()) {
            BorderStart.of(plane, line, point).ifPresent(start -> follow(point.type(), start));
        }
    }

    private void follow(Kind type, BorderStart start) {
        Locus locus = start.locus();
        double[] direction = locus.scales(start.guess());
        Arrays.setAll(direction, i -> i == n || i == n + 1 ? direction[i] / Math.sqrt(i - n + Math.PI) : 0);
        CurvePoint first = Corrector.project(locus, start.guess(), direction)
                .filter(point -> Metric.at(plane, start.guess()).distance(start.guess(), point.values()) < 1e-3)
                .orElse(null);
        if (first == null) {
            if (!plane.atEdge(start.guess()) && lost.add(type)) {
                warnings.add("the " + type.label() + " point at " + where(start.guess())
                        + " is degenerate, and no curve was followed from it");
            }
        } else if (paths.stream()
                .noneMatch(path -> path.curve().getClass() == locus.getClass() && path.contains(first.values()))) {
            CurvePath path = new CurveFollower(locus, LONGEST_STEP, MAX_STEPS, checkCancelled)
                    .followBothWays(first, point -> plane.reaches(point.values()) && genuine(locus, point.values()));
            paths.add(path);
            describe(type, path);
        }
    }

    /** A Hopf curve ends where its frequency does, and a curve of crossings where they come apart. */
    private boolean genuine(Locus locus, double[] point) {
        return locus instanceof HopfLocus
                ? point[n + 2] > 0
                : !(locus instanceof CrossingLocus) || Math.abs(point[n + 2]) < 1e-9;
    }

    private void describe(Kind type, CurvePath path) {
        SortedMap<Double, double[]> landmarks = new TreeMap<>();
        Outline.exits(plane, path)
                .forEach(exit -> landmarks.put(exit.position(), exit.point().values()));
        HopfNormalForm normalForm = type == Kind.HOPF ? new HopfNormalForm(plane) : null;
        if (type == Kind.FOLD) {
            cusps(path).forEach(cusp -> mark(Degeneracy.CUSP, cusp, landmarks));
        } else if (normalForm != null) {
            path.passes(n + 2, 0).forEach(end -> mark(Degeneracy.BOGDANOV_TAKENS, end, landmarks));
            bautinPoints(path, normalForm).forEach(change -> mark(Degeneracy.BAUTIN, change, landmarks));
        }
        List<Border.Node> nodes = new ArrayList<>();
        for (double[] point : Outline.of(plane, path, landmarks)) {
            double frequency = normalForm == null ? 0 : point[n + 2];
            if (frequency >= 0 && (normalForm != null || genuine((Locus) path.curve(), point))) {
                double coefficient = normalForm != null && frequency > 0
                        ? normalForm.at(point, frequency).value()
                        : Double.NaN;
                nodes.add(new Border.Node(plane.snap(point), period(frequency), coefficient, attracting(point)));
            }
        }
        if (nodes.size() > 1) {
            borders.add(new Border(type, nodes));
        }
        checkEnd(type, path.first(), path.points().get(0));
        checkEnd(type, path.last(), path.points().get(path.points().size() - 1));
    }

    /** At a cusp the curve stands still in both parameters. */
    private Stream<Zero> cusps(CurvePath path) {
        return Stream.concat(path.turns(n).stream(), path.turns(n + 1).stream()).filter(turn -> {
            double[] scales = plane.scales(turn.point().values());
            double[] tangent = turn.point().tangent();
            return Math.hypot(tangent[n] / scales[n], tangent[n + 1] / scales[n + 1]) < 1e-6;
        });
    }

    /** The coefficient also changes sign through a pole, where the Jacobian is singular. */
    private Stream<Zero> bautinPoints(CurvePath path, HopfNormalForm normalForm) {
        ToDoubleFunction<CurvePoint> coefficient = point -> point.value(n + 2) > 0
                ? normalForm.at(point.values(), point.value(n + 2)).significant()
                : Double.NaN;
        return path.zeros(coefficient, 0).stream()
                .filter(zero -> Math.abs(coefficient.applyAsDouble(zero.point()))
                        <= Math.abs(coefficient.applyAsDouble(path.at(Math.floor(zero.position())))));
    }

    private void mark(Degeneracy type, Zero zero, SortedMap<Double, double[]> landmarks) {
        double[] values = zero.point().values();
        double[] point = plane.snap(values);
        boolean known = specials.stream()
                .anyMatch(
                        other -> other.type() == type && Metric.at(plane, point).distance(point, other.point()) < 1e-5);
        landmarks.put(zero.position(), values);
        if (plane.contains(point) && !known) {
            specials.add(new Border.Special(type, point, period(values.length > n + 2 ? values[n + 2] : 0)));
        }
    }

    private static double period(double frequency) {
        return frequency > 0 ? 2 * Math.PI / frequency : Double.NaN;
    }

    /** The critical eigenvalues are zero only to within the error of the point, or at a double zero its square root. */
    private boolean attracting(double[] point) {
        return plane.spectrum(point)
                .filter(spectrum -> spectrum.leading().getReal() <= 1e-5 * spectrum.radius()
                        || spectrum.leading().norm()
                                == spectrum.byModulus().get(n - 1).norm())
                .isPresent();
    }

    private void checkEnd(Kind type, End end, CurvePoint last) {
        boolean onBound = IntStream.range(0, n)
                .anyMatch(i -> plane.space().nearBound(i, last.values(), 1e-3)
                        && Math.abs(last.tangent()[i]) > 1e-3 * plane.space().floors()[i]);
        if ((end == End.STALLED || end == End.EXHAUSTED) && !plane.atEdge(last.values()) && !onBound) {
            warnings.add("a curve of " + type.label() + " points could not be followed beyond " + where(last.values()));
        }
    }

    private String where(double[] point) {
        return plane.ranges().get(0).describe(point[n]) + ", "
                + plane.ranges().get(1).describe(point[n + 1]);
    }
}
