package org.refugia.plugin.dynamics.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.attractor.Extent;
import org.refugia.internal.numerics.linear.Stability;

/** One attractor, and the sampled starts that end on it. */
final class Basin {
    private final Ending ending;
    private final double[] scales;
    private final List<double[]> starts = new ArrayList<>();
    private boolean family;

    Basin(Ending ending, double[] scales) {
        this.ending = ending;
        this.scales = scales;
    }

    /** Whether an ending is on this attractor. Neutral rests and cycles, which differ with each start, count as one. */
    boolean takes(Ending other) {
        Attractor attractor = ending.attractor();
        if (!attractor.label().equals(other.attractor().label())) {
            return false;
        }
        if (attractor instanceof Attractor.Unbounded
                || (unsettled(attractor) && unsettled(other.attractor()))
                || alike(other)) {
            return true;
        }
        boolean neutral = neutral(attractor) && neutral(other.attractor());
        family |= neutral;
        return neutral;
    }

    void add(double[] start) {
        starts.add(start);
    }

    Ending ending() {
        return ending;
    }

    List<double[]> starts() {
        return starts;
    }

    /** Whether it stands for many neutral rests or cycles. */
    boolean family() {
        return family;
    }

    private boolean alike(Ending other) {
        Extent mine = ending.extent();
        Extent theirs = other.extent();
        boolean irregular = ending.attractor() instanceof Attractor.Irregular;
        return IntStream.range(0, scales.length).allMatch(i -> {
            double size = Math.max(Math.abs(mine.mean()[i]), 1e-6 * scales[i]);
            double slack = (irregular ? 0.15 : 1e-3) * (mine.max()[i] - mine.min()[i]) + 1e-4 * size;
            return Math.abs(mine.min()[i] - theirs.min()[i]) <= slack
                    && Math.abs(mine.max()[i] - theirs.max()[i]) <= slack
                    && Math.abs(mine.mean()[i] - theirs.mean()[i]) <= slack;
        });
    }

    /** The range of such motion is that of the way so far, which tells nothing of where it leads. */
    private static boolean unsettled(Attractor attractor) {
        return attractor instanceof Attractor.Irregular motion && !motion.settled();
    }

    private static boolean neutral(Attractor attractor) {
        return (attractor instanceof Attractor.Cycle cycle && cycle.stability() == Stability.MARGINAL)
                || (attractor instanceof Attractor.Equilibrium rest
                        && rest.stability() == Stability.MARGINAL
                        && !rest.eigenvalues().isEmpty());
    }
}
