package org.refugia.plugin.bifurcation.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePath.Zero;
import org.refugia.internal.numerics.continuation.Stepper;
import org.refugia.plugin.bifurcation.cycle.CycleBifurcation.Kind;
import org.refugia.plugin.bifurcation.cycle.CycleBranch.End;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Range;

/**
 * Follows a family of cycles in one direction. The mesh and the phase condition are renewed at every step, so each step
 * is a short path on a curve of its own.
 */
final class CycleWalk {
    private static final double LONGEST_STEP = 0.07;

    /** The work allowed, as the sum over all steps of their mesh intervals: thousands of steps, or hundreds of hard ones. */
    private static final int MAX_WORK = 150_000;

    private record Event(Zero zero, Kind type) {}

    private final Range range;
    private final List<Double> values;
    private final Runnable checkCancelled;
    private final Termination termination;
    private final List<Cycle> trace = new ArrayList<>();
    private final List<Cycle> requested = new ArrayList<>();
    private final List<CycleBifurcation> points = new ArrayList<>();
    private final List<Orbit> doublings = new ArrayList<>();

    /** A walk that also computes the cycles at these values of the parameter. */
    CycleWalk(Family family, List<Double> values, Runnable checkCancelled) {
        this.range = family.range();
        this.values = values;
        this.checkCancelled = checkCancelled;
        termination = new Termination(family);
    }

    /** The orbits at which the period doubles, once the walk is done. */
    List<Orbit> doublings() {
        return doublings;
    }

    /** The family from an orbit onward. {@code first} describes that orbit, and {@code origin} says what it is. */
    CycleBranch from(Orbit start, Cycle first, End origin) {
        trace.add(first);
        End end = walk(start, origin);
        return new CycleBranch(trace, requested, points, origin, end);
    }

    private End walk(Orbit start, End origin) {
        Stepper stepper = Stepper.plain(LONGEST_STEP);
        Orbit from = start;
        // Where a family is born a multiplier is 1 by nature, and its first sign is no crossing.
        Floquet before = origin == End.CLOSED ? start.floquet() : Floquet.UNKNOWN;
        for (int step = 0, work = 0;
                work < MAX_WORK;
                step++, work += from.mesh().intervals()) {
            checkCancelled.run();
            stepper.shortenTo(0.4 * termination.room(from));
            Orbit to = stepper.advance(from.equations(), from.point())
                    .map(from::with)
                    .orElse(null);
            if (to == null) {
                return termination.stalledAt(from);
            }
            Floquet after = to.floquet();
            Cycle cycle = Cycle.of(to.equations(), to.values(), after);
            Optional<End> end = record(from, to, before, after);
            if (end.isEmpty()) {
                trace.add(cycle);
                end = termination.after(from, to, cycle);
            }
            if (end.isEmpty() && step > 3 && returns(from, to, origin)) {
                end = Optional.of(End.CLOSED);
            }
            Optional<Orbit> next = end.isPresent() ? Optional.empty() : to.remeshed();
            if (next.isEmpty()) {
                return end.orElseGet(() -> termination.stalledAt(to));
            }
            from = next.get();
            before = after;
        }
        return End.STEPS;
    }

    /** Records what lies within a step, up to the end of the range if it passes that. */
    private Optional<End> record(Orbit from, Orbit to, Floquet before, Floquet after) {
        CurvePath path = path(from, to);
        int parameter = from.mesh().parameterIndex();
        List<Event> events = events(path, from, before, after);
        double least = Math.min(from.parameter(), to.parameter());
        double most = Math.max(from.parameter(), to.parameter());
        for (Event event : events) {
            Orbit orbit = from.with(event.zero.point());
            least = Math.min(least, orbit.parameter());
            most = Math.max(most, orbit.parameter());
            if (range.contains(orbit.parameter())) {
                trace.add(orbit.cycle());
                points.add(new CycleBifurcation(event.type, trace.get(trace.size() - 1)));
                if (event.type == Kind.PERIOD_DOUBLING) {
                    doublings.add(orbit);
                }
            }
        }
        for (double value : values) {
            if (value > least && value < most) {
                path.passes(parameter, value)
                        .forEach(zero -> requested.add(from.with(zero.point()).cycle()));
            }
        }
        if (range.contains(to.parameter())) {
            return Optional.empty();
        }
        for (Zero exit : path.passes(parameter, to.parameter() < range.low() ? range.low() : range.high())) {
            if (exit.position() > 1e-4) {
                trace.add(from.with(exit.point()).cycle());
            }
        }
        return Optional.of(End.RANGE);
    }

    /**
     * Bifurcations are found by the multipliers, and not by turns of the parameter: next to a homoclinic orbit or in a
     * canard explosion the parameter stands still, and turns with every rounding error.
     */
    private static List<Event> events(CurvePath path, Orbit from, Floquet before, Floquet after) {
        List<Event> events = new ArrayList<>();
        for (int k = 0; k < from.mesh().dimension() - 1; k++) {
            int rank = k;
            if (!(before.growth(rank) * after.growth(rank) < -Floquet.NOISE * Floquet.NOISE)) {
                continue;
            }
            for (Zero zero : path.zeros(point -> from.with(point).floquet().growth(rank), 0)) {
                Complex multiplier = from.with(zero.point()).floquet().multiplier(rank);
                if (Math.abs(multiplier.norm() - 1) < 1e-3 && multiplier.getImaginary() >= 0) {
                    events.add(new Event(zero, type(multiplier, path, from.mesh())));
                }
            }
        }
        events.sort(Comparator.comparingDouble(event -> event.zero.position()));
        return events;
    }

    private static Kind type(Complex multiplier, CurvePath path, Mesh mesh) {
        if (multiplier.getImaginary() > 1e-6) {
            return Kind.TORUS;
        }
        if (multiplier.getReal() < 0) {
            return Kind.PERIOD_DOUBLING;
        }
        int parameter = mesh.parameterIndex();
        double scale = path.curve().scales(path.points().get(0).values())[parameter];
        double before = path.points().get(0).tangent()[parameter] / scale;
        double after = path.points().get(1).tangent()[parameter] / scale;
        return before * after > 1e-12 ? Kind.CYCLE_BRANCH : Kind.CYCLE_FOLD;
    }

    /** Whether a step passes the cycle from which the walk set out, on a family that has no ends. */
    private boolean returns(Orbit from, Orbit to, End origin) {
        Cycle first = trace.get(0);
        return origin == End.CLOSED
                && (from.parameter() - first.parameter()) * (to.parameter() - first.parameter()) < 0
                && path(from, to).passes(from.mesh().parameterIndex(), first.parameter()).stream()
                        .anyMatch(zero -> from.with(zero.point()).cycle().resembles(first, 1e-5));
    }

    private static CurvePath path(Orbit from, Orbit to) {
        return new CurvePath(
                from.equations(), List.of(from.point(), to.point()), CurvePath.End.START, CurvePath.End.LEFT);
    }
}
