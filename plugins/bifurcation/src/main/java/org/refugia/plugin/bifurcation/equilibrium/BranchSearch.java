package org.refugia.plugin.bifurcation.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refugia.internal.numerics.continuation.Corrector;
import org.refugia.internal.numerics.continuation.CurveFollower;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePoint;
import org.refugia.internal.numerics.continuation.Metric;
import org.refugia.internal.numerics.linear.Eigenvector;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Range;

/** Collects branches: from the points that it is given, and from every branch point on to the branch that crosses. */
public final class BranchSearch {
    private static final double LONGEST_STEP = 0.05;
    private static final int MAX_STEPS = 5000;
    private static final int MAX_BRANCHES = 300;

    /** How far from a branch point, in scales, the crossing branch is picked up. */
    private static final double SIDESTEP = 1e-3;

    private final Family family;
    private final CurveFollower follower;
    private final List<CurvePath> paths = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final Remarks remarks;

    public BranchSearch(Family family, Runnable checkCancelled) {
        this.family = family;
        follower = new CurveFollower(family, LONGEST_STEP, MAX_STEPS, checkCancelled);
        remarks = new Remarks(family);
    }

    /** Follows the branch, if it is new, to which a guess at an equilibrium leads; false if it leads to none. */
    public boolean startNear(double[] guess) {
        follower.checkCancelled().run();
        double[] direction = family.scales(guess);
        Arrays.setAll(direction, i -> direction[i] * (i == family.states() ? 1 : 0.1 / Math.sqrt(i + Math.PI)));
        CurvePoint start = Corrector.project(family, guess, direction).orElse(null);
        if (start == null) {
            return false;
        }
        int next = branches.size();
        follow(start);
        for (; next < branches.size(); next++) {
            switchFrom(branches.get(next));
        }
        return true;
    }

    /** Notes an equilibrium through which no regular curve was found. */
    public void missed(double[] equilibrium) {
        remarks.singular(equilibrium);
    }

    /** The bifurcations so far, each once. Of two findings the more accurate stands, and a branch point over a fold. */
    public List<Bifurcation> points() {
        List<Bifurcation> distinct = new ArrayList<>();
        branches.stream()
                .flatMap(branch -> branch.marks().stream())
                .map(Branch.Mark::bifurcation)
                .filter(found -> family.contains(found.point()) && !degenerateEnd(found))
                .sorted(Comparator.comparing(Bifurcation::evidence)
                        .thenComparing(found -> found.type() != Bifurcation.Kind.BRANCH))
                .forEach(found -> {
                    if (distinct.stream().noneMatch(known -> known.coincides(found, family))) {
                        distinct.add(found);
                    }
                });
        distinct.sort(Comparator.comparingDouble(Bifurcation::parameter));
        return distinct;
    }

    public Diagram diagram() {
        List<Bifurcation> points = points();
        points.forEach(remarks::point);
        return new Diagram(family, List.copyOf(branches), points, remarks.warnings(paths), remarks.notes());
    }

    /**
     * A range often starts where a rate or a mortality is zero, so that equilibria form lines. Every branch meets one
     * there, which tells of the range and not of the model.
     */
    private boolean degenerateEnd(Bifurcation found) {
        double value = found.parameter();
        Range range = family.range();
        if (found.type() != Bifurcation.Kind.BRANCH || (value != range.low() && value != range.high())) {
            return false;
        }
        double[] beside = Vectors.plus(found.point(), 1 / Math.PI, family.scales(found.point()));
        beside[family.states()] = value;
        return Arrays.stream(family.rates(beside)).anyMatch(rate -> rate == 0)
                || paths.stream()
                        .filter(this::vertical)
                        .anyMatch(line -> range.snap(line.points().get(0).value(family.states())) == value);
    }

    private void follow(CurvePoint start) {
        // Newton's method also closes in on a point such as 0/0, which is no solution and has no curve through it.
        if (!family.reaches(start.values())
                || known(start)
                || family.spectrum(family.snap(start.values())).isEmpty()) {
            return;
        }
        if (paths.size() == MAX_BRANCHES) {
            remarks.tooManyBranches(MAX_BRANCHES);
            return;
        }
        CurvePath path = follower.followBothWays(
                start, point -> family.reaches(point.values()) && !diedOut(start.values(), point.values()));
        int size = path.points().size();
        if (Stream.of(size / 4, size / 2, 3 * size / 4).map(path.points()::get).allMatch(this::known)) {
            return;
        }
        paths.add(path);
        if (vertical(path)) {
            remarks.line(path);
        } else {
            branches.add(Detector.examine(family, path));
            remarks.ends(path);
        }
    }

    /** A branch that only grazes a bound would slide on along the branch that lies in it, and seem to bifurcate. */
    private boolean diedOut(double[] start, double[] point) {
        return IntStream.range(0, family.states())
                .anyMatch(i -> family.space().nearBound(i, point, 1e-10)
                        && !family.space().atBound(i, start)
                        && family.staysAtBound(point, i));
    }

    private boolean known(CurvePoint point) {
        return paths.stream().anyMatch(path -> path.contains(point.values()));
    }

    /** Whether the path is a line of equilibria at one value of the parameter. */
    private boolean vertical(CurvePath path) {
        DoubleSummaryStatistics values = path.points().stream()
                .mapToDouble(point -> point.value(family.states()))
                .summaryStatistics();
        return values.getMax() - values.getMin() < 1e-10 * family.range().scale(values.getMax());
    }

    private void switchFrom(Branch branch) {
        for (Branch.Mark mark : branch.marks()) {
            double[] point = mark.bifurcation().point();
            if (mark.bifurcation().type() == Bifurcation.Kind.BRANCH && family.reaches(point)) {
                for (double[] direction :
                        sideways(point, branch.path().at(mark.position()).tangent())) {
                    for (double step : new double[] {SIDESTEP, -SIDESTEP}) {
                        Corrector.correct(family, Vectors.plus(point, step, direction), direction)
                                .ifPresent(this::follow);
                    }
                }
            }
        }
    }

    /**
     * The direction in which the equations are also flat, normal to the known branch (Keller, 1977). Where several
     * species can invade at once that is no single direction, so each absent species is tried as well.
     */
    private List<double[]> sideways(double[] point, double[] tangent) {
        int size = point.length;
        Metric metric = Metric.at(family, point);
        double[] scales = metric.scales();
        double[] matrix = new double[size * size];
        family.evaluate(point, new double[size - 1], matrix);
        Arrays.setAll(matrix, i -> matrix[i] * scales[i % size]);
        double largest = Arrays.stream(matrix).map(Math::abs).max().orElseThrow();
        for (int j = 0; j < size; j++) {
            matrix[(size - 1) * size + j] = (largest > 0 ? largest : 1) * tangent[j] / scales[j];
        }
        if (!Vectors.finite(matrix)) {
            return List.of();
        }
        double[] flat = Eigenvector.nullVector(matrix, size);
        Arrays.setAll(flat, j -> flat[j] * scales[j]);
        List<double[]> directions = new ArrayList<>(List.of(flat));
        for (int i = 0; i < family.states(); i++) {
            if (family.space().atBound(i, point)) {
                double[] invasion = new double[size];
                invasion[i] = scales[i];
                directions.add(invasion);
            }
        }
        return directions;
    }
}
