package org.refugia.plugin.dynamics.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.roots.Box;
import org.refugia.system.CompiledSystem;

/**
 * The outcome of an exhaustive search for the equilibria in a box.
 *
 * @param roots those that are proven to exist
 * @param gaps places that could not be decided
 * @param stopped whether the search ended early, for lack of time or for too many roots
 * @param boxes the number of boxes examined
 */
public record Proof(List<Root> roots, List<Gap> gaps, boolean stopped, long boxes) {
    public Proof {
        roots = List.copyOf(roots);
        gaps = List.copyOf(gaps);
    }

    /**
     * Searches a finite box.
     *
     * @param inTime asked before each box; the search stops when it says no
     */
    public static Proof attempt(CompiledSystem system, Box box, double[] scales, BooleanSupplier inTime) {
        Interval[] sides = Boxes.of(box);
        Ledger ledger = new Ledger(system, sides, scales, inTime);
        Deque<Case> cases = new ArrayDeque<>(List.of(Case.of(system, sides)));
        while (!cases.isEmpty() && ledger.mayContinue()) {
            cases.pop().contracted().ifPresent(problem -> {
                List<Case> parts = problem.split();
                parts.forEach(cases::push);
                if (parts.isEmpty()) {
                    new BranchAndPrune(problem, scales, ledger).run();
                }
            });
        }
        return ledger.close();
    }

    /** Whether the box is proven to hold no equilibrium but the roots. */
    public boolean complete() {
        return gaps.isEmpty() && !stopped;
    }

    /** Whether it stopped because the roots were too many to list. */
    public boolean overflowed() {
        return roots.size() >= Ledger.MAX_ROOTS;
    }
}
