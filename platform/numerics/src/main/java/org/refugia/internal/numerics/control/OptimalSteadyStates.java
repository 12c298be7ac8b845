package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.InputException;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.RestingState;
import org.refugia.internal.support.text.Numbers;

/**
 * The steady states of the maximum principle that a search from many starts finds.
 *
 * <p>The rent of a steady state leaves out the gain or the cost of getting there, so it cannot rank a steady state
 * against one that fails the local tests: at a positive discount rate, many that fail earn more. It only settles the
 * order of those that pass, each of which is best from some initial states.
 *
 * @param candidates the eligible ones by falling rent, then the others by their verdicts
 * @param optimal the eligible candidates, one for each distinct stock; with several, the initial state decides
 * @param warnings reasons to doubt the best
 */
public record OptimalSteadyStates(List<SteadyState> candidates, List<SteadyState> optimal, List<String> warnings) {
    private static final int SCATTERED_SEEDS = 8;
    private static final int THOROUGH = 8;
    private static final double SAME_RENT = 1e-7;

    /**
     * Searches.
     *
     * @throws InputException if the problem depends on time or has events
     */
    public static OptimalSteadyStates find(HarvestProblem problem, Runnable checkCancelled) {
        return find(problem, null, checkCancelled);
    }

    /** Searches among the steady states that meet a floor, if one is given. */
    public static OptimalSteadyStates find(HarvestProblem problem, @Nullable Floor floor, Runnable checkCancelled) {
        RestingState.requirePossible(problem.system(), List.of(problem.rent()));
        Conditions conditions = new Conditions(problem, floor, Map.of());
        Terrain terrain = Terrain.of(conditions, checkCancelled);
        CandidateSearch search = new CandidateSearch(conditions, terrain, checkCancelled);
        int seeds = SCATTERED_SEEDS * Math.min(conditions.efforts, 2);
        List<SteadyState> onKinks = new ArrayList<>();
        for (Kink kink : floor == null ? Kink.of(conditions) : List.<Kink>of()) {
            onKinks.addAll(kink.optima(problem, terrain, seeds, checkCancelled));
        }
        List<SteadyState> ranked = rank(search.search(seeds), onKinks);
        // Before saying that nothing is optimal, or that extinction is, look much harder.
        if (ranked.isEmpty()
                || !ranked.get(0).verdict().eligible()
                || ranked.get(0).absent() == conditions.states) {
            ranked = rank(search.search(THOROUGH * seeds), onKinks);
        }
        List<SteadyState> optimal = distinctEligible(ranked, terrain);
        return new OptimalSteadyStates(List.copyOf(ranked), List.copyOf(optimal), warnings(problem, optimal));
    }

    /** The eligible candidate with the greatest rent. */
    public Optional<SteadyState> best() {
        return optimal.isEmpty() ? Optional.empty() : Optional.of(optimal.get(0));
    }

    /** An insertion sort, as ties within rounding make the order no strict one. */
    private static List<SteadyState> rank(List<SteadyState> smooth, List<SteadyState> onKinks) {
        List<SteadyState> found = new ArrayList<>(smooth);
        found.addAll(onKinks);
        List<SteadyState> ranked = new ArrayList<>();
        for (SteadyState candidate : found) {
            int place = 0;
            while (place < ranked.size() && !precedes(candidate, ranked.get(place))) {
                place++;
            }
            ranked.add(place, candidate);
        }
        return ranked;
    }

    private static boolean precedes(SteadyState one, SteadyState other) {
        if (one.verdict() != other.verdict()
                && !(one.verdict().eligible() && other.verdict().eligible())) {
            return one.verdict().compareTo(other.verdict()) < 0;
        }
        if (Math.abs(one.rent() - other.rent()) > SAME_RENT * Math.abs(one.rent())) {
            return one.rent() > other.rent();
        }
        if (one.absent() != other.absent()) {
            return one.absent() < other.absent();
        }
        if (one.fishedOut() != other.fishedOut()) {
            return other.fishedOut();
        }
        return Vectors.norm(one.states()) > (1 + SAME_RENT) * Vectors.norm(other.states());
    }

    private static List<SteadyState> distinctEligible(List<SteadyState> ranked, Terrain terrain) {
        List<SteadyState> distinct = new ArrayList<>();
        for (SteadyState candidate : ranked) {
            boolean wanted = candidate.verdict().eligible();
            for (SteadyState better : distinct) {
                wanted &= !terrain.sameStates(candidate.states(), better.states());
            }
            if (wanted) {
                distinct.add(candidate);
            }
        }
        return distinct;
    }

    private static List<String> warnings(HarvestProblem problem, List<SteadyState> optimal) {
        List<String> warnings = new ArrayList<>();
        if (optimal.size() > 1) {
            warnings.add(optimal.size() + " steady states are locally optimal, and which one the best path reaches"
                    + " depends on the initial state; this one has the greatest sustained rent, and the next has "
                    + Numbers.brief(optimal.get(1).rent()) + " at " + describe(problem, optimal.get(1)));
        }
        Verdict verdict = optimal.isEmpty() ? Verdict.OPTIMAL : optimal.get(0).verdict();
        if (verdict == Verdict.PULSES_PAY) {
            warnings.add("this is the best steady state, but an effort that varies in pulses earns more than any"
                    + " constant one");
        } else if (verdict == Verdict.CYCLES) {
            warnings.add("paths near this steady state spiral away from it, so the best path probably cycles and earns"
                    + " another rent");
        }
        return List.copyOf(warnings);
    }

    private static String describe(HarvestProblem problem, SteadyState candidate) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < candidate.states().length; i++) {
            parts.add(problem.system().stateNames().get(i) + " = "
                    + Numbers.brief(candidate.states()[i]));
        }
        return String.join(", ", parts);
    }
}
