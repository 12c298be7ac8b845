package org.refugia.internal.numerics.attractor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.SteadyEquations;

/** Follows one trajectory over windows of growing length, until its end is known or the steps are spent. */
final class Pursuit {
    /** After this many steps, short cuts are taken even if they lead to no verdict. */
    private static final long PATIENCE = 10_000;

    private static final int MAX_WINDOWS = 300;

    /** A neutral rest at this many times a state's scale is not believed. */
    private static final double RUNAWAY = 1e13;

    /** A share of the period at which no event will fall. */
    private static final double ODD_PHASE = 0.3819660112501051;

    private final Voyage voyage;
    private final long budget;
    private final boolean discrete;
    private final Forcing forcing;
    private final OptionalDouble period;
    private final RestSearch rests;
    private final Trend trend;
    private int sectionsTried;

    Pursuit(Voyage voyage, long budget) {
        this.voyage = voyage;
        this.budget = budget;
        discrete = voyage.system().definition().discrete();
        forcing = Forcing.of(voyage.system());
        period = forcing.period();
        rests = new RestSearch(voyage);
        trend = new Trend(voyage);
    }

    Attractor run() {
        double length = period.isPresent() ? 2 * period.getAsDouble() : discrete ? 2 : firstLength();
        double lead = discrete ? 1 : ODD_PHASE * period.orElse(length);
        Window window = voyage.advance(forcing.lastChange() + lead + (discrete ? lag() : 0));
        for (int k = 0; k < MAX_WINDOWS && voyage.escape().isEmpty(); k++) {
            // A forced model must be looked at on the same date each time, so its windows are never cut short.
            window = period.isPresent()
                    ? voyage.advance(voyage.time() + length)
                    : voyage.advanceAtMost(voyage.time() + length, voyage.steps() + 2000);
            trend.add(window);
            Optional<Attractor> end = voyage.escape().isPresent() ? voyage.escape() : examine(window);
            if (end.isPresent()) {
                return runaway(end.get()).orElse(end.get());
            }
            if (voyage.steps() >= (trend.steady() ? budget : 10 * budget)) {
                break;
            }
            length = period.isPresent() ? 2 * length : nextLength(window);
        }
        Window last = window;
        return voyage.escape().orElseGet(() -> giveUp(last));
    }

    /** A state that grows without limit may squeeze another into the rounding error, and then seems to rest. */
    private Optional<Attractor> runaway(Attractor end) {
        boolean neutral = end instanceof Attractor.Equilibrium rest && rest.stability() == Stability.MARGINAL;
        return IntStream.range(0, neutral ? end.state().length : 0)
                .filter(i -> Math.abs(end.state()[i]) > RUNAWAY * voyage.scales()[i])
                .<Attractor>mapToObj(i -> new Attractor.Unbounded(end.state(), end.time(), i))
                .findFirst();
    }

    private double nextLength(Window window) {
        return window.duration() * (window.steps() < 20 && !discrete ? 4 : 2);
    }

    private Optional<Attractor> examine(Window window) {
        boolean impatient = voyage.steps() > Math.min(PATIENCE, budget / 4);
        boolean timeless = timeless(window);
        Optional<Attractor> rest = timeless && !forcing.triggered() ? rests.shortCut(impatient) : Optional.empty();
        return rest.or(() -> cycleSearch(window, timeless).flatMap(search -> search.find(impatient)))
                .or(() -> discrete && period.isPresent() && !impatient
                        ? Optional.empty()
                        : rests.observed(window, timeless));
    }

    private boolean timeless(Window window) {
        return !discrete && !forcing.seasonal() && forcing.repeats(voyage.time(), window.duration(), probe());
    }

    private Optional<CycleSearch> cycleSearch(Window window, boolean timeless) {
        Optional<? extends ReturnMap> map = Optional.empty();
        if (timeless) {
            // The widest swing may be that of a species that is dying out, so the states take turns.
            List<Section> sections = Section.through(voyage, window);
            map = sections.isEmpty() ? map : Optional.of(sections.get(sectionsTried++ % sections.size()));
        } else if (period.isPresent() && forcing.repeats(voyage.time(), period.getAsDouble(), probe())) {
            map = Optional.of(new Strobe(voyage, voyage.time(), period.getAsDouble()));
        }
        return map.map(found -> new CycleSearch(voyage, rests, found, window));
    }

    private Attractor giveUp(Window window) {
        OptionalInt growing = trend.growing();
        if (growing.isPresent()) {
            voyage.warn("'" + voyage.system().stateNames().get(growing.getAsInt()) + "' was still growing without"
                    + " slowing down after " + voyage.steps() + " steps, and is taken to be unbounded");
            return new Attractor.Unbounded(voyage.state(), voyage.time(), growing.getAsInt());
        }
        Optional<Attractor> limit = trend.narrowing() ? limitOfSpiral(window) : Optional.empty();
        if (limit.isPresent()) {
            voyage.warn("the trajectory was still closing in on this "
                    + limit.get().label() + " after " + voyage.steps() + " steps, and is taken to reach it");
            return limit.get();
        }
        if (!trend.steady()) {
            voyage.warn("the trajectory had not settled after " + voyage.steps()
                    + " steps; its range and mean are those of the last stretch");
        }
        return new Attractor.Irregular(voyage.state(), voyage.time(), window.duration(), trend.steady());
    }

    private Optional<Attractor> limitOfSpiral(Window window) {
        boolean timeless = timeless(window);
        return cycleSearch(window, timeless)
                .flatMap(CycleSearch::nearest)
                .or(() -> timeless
                        ? rests.near(voyage.state(), 0.5).filter(rest -> rest.stability() == Stability.STABLE)
                        : Optional.empty());
    }

    /** The time in which the fastest process at the start makes a difference. */
    private double firstLength() {
        SteadyEquations equations = SteadyEquations.of(voyage.system());
        double[] jacobian = equations.jacobian(voyage.state());
        double rate = Math.max(
                Vectors.finite(jacobian)
                        ? Spectrum.of(jacobian, voyage.state().length).radius()
                        : 0,
                Vectors.scaledNorm(equations.residual(voyage.state()), voyage.scales()));
        double length = rate > 0 && Double.isFinite(rate) ? 1 / rate : 1;
        return Math.max(length, 1e-9 * Math.abs(forcing.lastChange()));
    }

    /** What takes the last change to a whole step of a discrete-time model. */
    private double lag() {
        double elapsed = forcing.lastChange() - voyage.time();
        return Math.ceil(elapsed) - elapsed;
    }

    /** A state at which no term of the equations vanishes, to try them for dependence on time. */
    private double[] probe() {
        return Vectors.plus(voyage.state(), Math.sqrt(0.1), voyage.scales());
    }
}
