package org.refugia.internal.numerics.attractor;

import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.attractor.Attractor.Equilibrium;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.SteadyEquations;

/** Decides whether a flow that no longer depends on the clock ends at an equilibrium. */
final class RestSearch {
    /** A window in which no state changes by more than this share is still. */
    private static final double STILL = 1e-6;

    /** A falling state below this share of its peak has died out. */
    private static final double VANISHED = 1e-12;

    /** An unstable rest is believed once a disturbance would have grown by this many factors of e. */
    static final double DISTURBANCE = 50;

    private static final int STILL_WINDOWS = 3;

    /** One still window of so many steps is enough where the next might end in underflow. */
    private static final int LONG_WINDOW = 10;

    private final Voyage voyage;
    private final double[] previousRanges;
    private long nextCreep = 200;
    private int stillWindows;

    RestSearch(Voyage voyage) {
        this.voyage = voyage;
        previousRanges = new double[voyage.state().length];
    }

    /** Tries the short cuts. If {@code impatient}, it moves the trajectory as far as they lead. */
    Optional<Attractor> shortCut(boolean impatient) {
        boolean creep = voyage.steps() >= nextCreep;
        nextCreep = creep ? 2 * voyage.steps() : nextCreep;
        Settling.Outcome outcome =
                settling(voyage.state()).from(voyage.state(), model -> creep).orElse(null);
        if (outcome == null) {
            return Optional.empty();
        }
        if (outcome.certain() || (outcome.arrived() && impatient)) {
            return Optional.of(at(outcome.model().point()));
        }
        if (outcome.crept() && impatient) {
            voyage.moveTo(outcome.model().point());
            stillWindows = 0;
        }
        return Optional.empty();
    }

    /**
     * The rest that simulation itself shows: on a line of equilibria, on a switch, at a point where the rates are 0/0,
     * or on a saddle that is approached along its stable manifold.
     */
    Optional<Attractor> observed(Window window, boolean timeless) {
        double[] point = voyage.state().clone();
        double[] rates = SteadyEquations.at(voyage.system(), voyage.time()).residual(point);
        boolean still = true;
        for (int i = 0; i < point.length; i++) {
            boolean vanished = vanished(window, i);
            point[i] = vanished ? 0 : point[i];
            still &= vanished || still(window, i, rates[i]);
            previousRanges[i] = window.range(i);
        }
        stillWindows = still ? stillWindows + 1 : 0;
        if (stillWindows < (timeless && voyage.nearUnderflow() && window.steps() > LONG_WINDOW ? 1 : STILL_WINDOWS)) {
            return Optional.empty();
        }
        if (!timeless) {
            return Optional.of(undifferentiable(point));
        }
        Optional<LinearModel> model = FlowMotion.onFaceOf(voyage, point).linearize(voyage.state());
        if (model.isPresent() && undecided(model.get().modes(), window)) {
            return Optional.empty();
        }
        return Optional.of(near(point, 100 * STILL).orElseGet(() -> withoutNewton(point)));
    }

    /** The equilibrium within this relative distance of a point, if Newton's method finds one. */
    Optional<Equilibrium> near(double[] point, double distance) {
        return FlowMotion.onFaceOf(voyage, point)
                .linearize(point)
                .flatMap(settling(point)::polish)
                .map(LinearModel::point)
                .filter(rest -> Vectors.scaledDistance(rest, point, voyage.sizes(point)) <= distance)
                .map(this::at);
    }

    private boolean vanished(Window window, int state) {
        double lower = voyage.lower()[state];
        return lower <= 0
                && window.magnitude(state) < VANISHED * voyage.peak(state)
                && (lower < 0 || window.falling(state));
    }

    /** A slow mode, however small its effect in one window, shows itself by a greater effect in the next. */
    private boolean still(Window window, int state, double rate) {
        double value = voyage.state()[state];
        double size = voyage.lower()[state] < 0 ? voyage.size(state, value) : value;
        // On a switch the rate is not zero, and the state jitters by what it covers in the last digits of the time.
        double jitter = 1e-14 * size + (Double.isFinite(rate) ? 100 * Math.abs(rate) * Math.ulp(voyage.time()) : 0);
        return window.range(state) <= Math.min(STILL * size, 1.5 * previousRanges[state] + jitter);
    }

    /** Stillness means nothing while the window is too short for a mode to show. */
    private static boolean undecided(Modes modes, Window window) {
        if (modes.stability() == Stability.UNSTABLE
                && modes.growth() > 1e-7 * modes.spectrum().radius()) {
            return modes.growth() * window.duration() < DISTURBANCE;
        }
        return modes.stability() == Stability.STABLE
                && -modes.growth() > 1e-7 * modes.spectrum().radius()
                && -modes.growth() * window.duration() < 1;
    }

    private Settling settling(double[] point) {
        return new Settling(FlowMotion.onFaceOf(voyage, point), voyage.lower());
    }

    private Equilibrium withoutNewton(double[] point) {
        Equilibrium rest = at(point);
        return rest.stability() == Stability.MARGINAL ? rest : undifferentiable(point);
    }

    private Equilibrium at(double[] point) {
        return FlowMotion.disturbedAt(voyage, point)
                .linearize(point)
                .map(LinearModel::modes)
                .map(modes -> new Equilibrium(point, voyage.time(), modes.stability(), modes.reported()))
                .orElseGet(() -> undifferentiable(point));
    }

    private Equilibrium undifferentiable(double[] point) {
        return new Equilibrium(point, voyage.time(), Stability.MARGINAL, List.of());
    }
}
