package org.refugia.plugin.dynamics.dulac;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.interval.IntervalEvaluator;
import org.refugia.internal.numerics.interval.IntervalProgram;
import org.refugia.internal.numerics.interval.Regularity;
import org.refugia.math.Expression;
import org.refugia.plugin.dynamics.proof.Boxes;
import org.refugia.system.CompiledSystem;

/** Proves by bisection that the divergence for one Dulac function keeps its sign in the interior of a box. */
final class SignProof {
    private static final int MAX_BOXES = 20_000;
    private static final int MAX_FORMS = 6;

    /** The divergence may vanish on an axis, so its strict sign is tested this share of the scale away from it. */
    private static final double OFF_AXIS = 1e-30;

    private final IntervalEvaluator evaluator;
    private final double[] scales;

    /** The rates and the function's factor, which must be continuous, come before the forms of the divergence. */
    private final int firstForm;

    SignProof(CompiledSystem system, Candidates.Candidate candidate, double[] scales) {
        this.scales = scales;
        List<Expression> outputs = new ArrayList<>(system.equations());
        outputs.add(system.algebra().constant(1).dividedBy(candidate.function().factor()));
        firstForm = outputs.size();
        Expression divergence = candidate.function().divergence(system).times(candidate.sign());
        outputs.add(divergence);
        Expansion expansion = Expansion.of(system.algebra(), divergence);
        outputs.add(expansion.collected(system.algebra(), system.states()));
        // Dividing by the powers of positive states in one term keeps the sign, and shows it where that term rules.
        List<Expression> positive = IntStream.range(0, 2)
                .filter(i -> system.lowerBounds()[i] >= 0)
                .mapToObj(system.states()::get)
                .toList();
        expansion.powersOf(positive).stream()
                .limit(MAX_FORMS)
                .forEach(powers ->
                        outputs.add(expansion.dividedBy(powers).collected(system.algebra(), system.states())));
        evaluator = IntervalProgram.of(system, outputs, system.states()).evaluator(system.parameterValues());
    }

    /** Whether it holds on a box. An infinite box is tried whole, a finite one in parts. */
    boolean holdsOn(Interval[] whole, Runnable checkCancelled) {
        Deque<Interval[]> pending = new ArrayDeque<>();
        pending.add(whole);
        for (int count = 0; !pending.isEmpty(); count++) {
            checkCancelled.run();
            Interval[] box = pending.poll();
            if (!evident(box)) {
                if (count > MAX_BOXES || !box[0].isBounded() || !box[1].isBounded()) {
                    return false;
                }
                pending.addAll(Arrays.asList(Boxes.split(box, extent(box, 0) >= extent(box, 1) ? 0 : 1)));
            }
        }
        return true;
    }

    private double extent(Interval[] box, int side) {
        return box[side].width() / (box[side].abs().low() + 0.1 * scales[side]);
    }

    private boolean evident(Interval[] box) {
        Interval[] closed = evaluator.evaluate(box);
        Interval[] inner = new Interval[2];
        Arrays.setAll(inner, i -> offAxis(box[i], scales[i]));
        Interval[] open = evaluator.evaluate(inner);
        return evaluator.regularityOfFirst(firstForm) == Regularity.CONTINUOUS
                && IntStream.range(firstForm, open.length).anyMatch(k -> closed[k].low() >= 0 && open[k].low() > 0);
    }

    private static Interval offAxis(Interval side, double scale) {
        double low = side.low() == 0 ? Math.min(side.high(), OFF_AXIS * scale) : side.low();
        return Interval.of(Math.max(low, -scale / OFF_AXIS), Math.min(side.high(), scale / OFF_AXIS));
    }
}
