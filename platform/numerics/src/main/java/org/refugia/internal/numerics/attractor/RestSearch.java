package org.refugia.internal.numerics.attractor;

import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.attractor.Attractor.Equilibrium;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;

/** Decides whether a flow that no longer depends on the clock ends at an equilibrium. */
final class RestSearch {
    /** A window in which no state changes by more than this share is still. */
    private static final double STILL = 1e-6;

    /** A falling state below this share of its peak has died out. */
    private static final double VANISHED = 1e-12;

    /** An unstable rest is believed once a disturbance would have grown by this many factors of e. */
    static final double DISTURBANCE = 50;

    private static final int STILL_WINDOWS = 3;

    private final Voyage voyage;
    private long nextCreep = 200;
    private int stillWindows;

    RestSearch(Voyage voyage) {
        this.voyage = voyage;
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
        boolean still = true;
        for (int i = 0; i < point.length; i++) {
            boolean signed = voyage.lower()[i] < 0;
            boolean vanished =
                    window.magnitude(i) < VANISHED * voyage.peak(i) && (signed || !window.rose(i) || point[i] < 1e-300);
            point[i] = vanished && voyage.lower()[i] <= 0 ? 0 : point[i];
            still &= vanished || window.range(i) <= STILL * (signed ? voyage.size(i, point[i]) : point[i]);
        }
        stillWindows = still ? stillWindows + 1 : 0;
        if (stillWindows < STILL_WINDOWS) {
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
