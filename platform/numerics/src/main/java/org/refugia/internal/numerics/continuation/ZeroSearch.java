package org.refugia.internal.numerics.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.refugia.internal.numerics.continuation.CurvePath.Zero;
import org.refugia.internal.numerics.roots.GoldenSection;

/** Finds the sign changes of a test function along a path. */
final class ZeroSearch {
    /**
     * Half the length of the arc on which a zero is interpolated. Newton's method is never run at the zero itself,
     * which may be a singular point: at this distance both its noise and the cubic's error are about 1e-13.
     */
    private static final double BRIDGE = 5e-4;

    private record Sample(double position, CurvePoint point, double value) {}

    private final CurvePath path;
    private final ToDoubleFunction<CurvePoint> test;
    private final double noise;

    ZeroSearch(CurvePath path, ToDoubleFunction<CurvePoint> test, double noise) {
        this.path = path;
        this.test = test;
        this.noise = noise;
    }

    List<Zero> zeros() {
        List<Sample> samples = samples();
        for (int i = samples.size() - 2; i > 0; i--) {
            dip(samples.get(i - 1), samples.get(i), samples.get(i + 1)).ifPresent(samples::add);
        }
        samples.sort(Comparator.comparingDouble(Sample::position));
        List<Zero> zeros = new ArrayList<>();
        int signed = -1;
        for (int i = 0; i < samples.size(); i++) {
            if (Double.isNaN(samples.get(i).value)) {
                signed = -1;
            } else if (Math.abs(samples.get(i).value) > noise) {
                if (signed >= 0 && opposite(samples.get(signed), samples.get(i))) {
                    zeros.add(locate(samples.subList(signed, i + 1)));
                }
                signed = i;
            }
        }
        if (path.last() == CurvePath.End.CLOSED) {
            atSeam(samples).ifPresent(zeros::add);
        }
        return zeros;
    }

    /** A closed path may have been started at the very zero. */
    private Optional<Zero> atSeam(List<Sample> samples) {
        List<Sample> signed =
                samples.stream().filter(s -> Math.abs(s.value) > noise).toList();
        return signed.size() > 1 && opposite(signed.get(0), signed.get(signed.size() - 1))
                ? Optional.of(new Zero(0, path.points().get(0)))
                : Optional.empty();
    }

    /** The path's points, and one close to each end so that a dip in the first or last step shows. */
    private List<Sample> samples() {
        int last = path.points().size() - 1;
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            if (i == last && last > 0) {
                samples.add(sample(last - 0.02));
            }
            samples.add(sample(i));
            if (i == 0 && last > 0) {
                samples.add(sample(0.02));
            }
        }
        return samples;
    }

    private Sample sample(double position) {
        CurvePoint point = path.at(position);
        return new Sample(position, point, test.applyAsDouble(point));
    }

    private static boolean opposite(Sample a, Sample b) {
        return a.value > 0 != b.value > 0;
    }

    /** Follows a local minimum of the function's size by golden sections, for as long as it might reach zero. */
    private Optional<Sample> dip(Sample before, Sample lowest, Sample after) {
        double sign = Math.signum(before.value);
        if (!(sign * lowest.value >= -noise && sign * lowest.value < sign * before.value)
                || !(sign * lowest.value <= sign * after.value)) {
            return Optional.empty();
        }
        while (after.position - before.position > 1e-7 && mayReachZero(before, lowest, after)) {
            boolean onward = after.position - lowest.position > lowest.position - before.position;
            Sample trial = sample(
                    lowest.position + GoldenSection.SHARE * ((onward ? after : before).position - lowest.position));
            if (sign * trial.value < -noise) {
                return Optional.of(trial).filter(this::repeatable);
            }
            if (sign * trial.value < sign * lowest.value) {
                before = onward ? lowest : before;
                after = onward ? after : lowest;
                lowest = trial;
            } else {
                before = onward ? before : trial;
                after = onward ? trial : after;
            }
        }
        return Optional.empty();
    }

    /**
     * A function that only touches zero at a singular point, as an eigenvalue does at a pitchfork, is carried across by
     * the errors there. Those differ from one correction to the next, and a true value does not.
     */
    private boolean repeatable(Sample sample) {
        int index = (int) sample.position;
        return DoubleStream.of(-1e-10, 1e-10)
                .allMatch(shift -> path.arc(index)
                        .correct(sample.position - index + shift)
                        .filter(point ->
                                Math.abs(test.applyAsDouble(point) - sample.value) < 0.01 * Math.abs(sample.value))
                        .isPresent());
    }

    /** A convex function falls no lower than its steeper chord carried across the bracket; this doubles that. */
    private boolean mayReachZero(Sample before, Sample lowest, Sample after) {
        double slope = Math.max(
                Math.abs(before.value - lowest.value) / (lowest.position - before.position),
                Math.abs(after.value - lowest.value) / (after.position - lowest.position));
        return 2 * slope * (after.position - before.position) > Math.abs(lowest.value) + noise;
    }

    private Zero locate(List<Sample> run) {
        int next = 1;
        while (!opposite(run.get(next - 1), run.get(next))) {
            next++;
        }
        Sample from = run.get(next - 1);
        Sample to = run.get(next);
        for (int round = 0; ; round++) {
            Arc arc = new Arc(path.curve(), from.point, to.point);
            double share = root(arc);
            double span = to.position - from.position;
            double reach = Math.min(BRIDGE, 0.02 * path.arc((int) from.position).length()) / arc.length();
            if (reach > 0.3 || round == 8) {
                return new Zero(from.position + share * span, arc.interpolate(share));
            }
            double estimate = from.position + share * span;
            for (double position : new double[] {estimate - reach * span, estimate + reach * span}) {
                if (position > from.position && position < to.position) {
                    Sample trial = sample(position);
                    if (opposite(from, trial)) {
                        to = trial;
                    } else {
                        from = trial;
                    }
                }
            }
        }
    }

    /** Where the function is undefined between values of both signs, as at 0/0, that place is taken for the zero. */
    private double root(Arc arc) {
        UnivariateFunction along = share -> {
            double value = test.applyAsDouble(arc.interpolate(share));
            return Double.isNaN(value) ? 0 : value;
        };
        return new BrentSolver(1e-15, 1e-13, 0).solve(Integer.MAX_VALUE, along, 0, 1);
    }
}
