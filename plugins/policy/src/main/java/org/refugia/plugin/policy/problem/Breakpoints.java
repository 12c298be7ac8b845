package org.refugia.plugin.policy.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** The times at which the rates or the rent jump by the calendar alone, as when a season opens. */
public final class Breakpoints {
    /** Jumps that undo each other within this share of the horizon can be missed. */
    private static final int SAMPLES = 20_000;

    private static final int MOST = 1000;

    private Breakpoints() {}

    /** Those between 0 and {@code end}, in order. */
    public static List<Double> of(ScaledProblem problem, double end) {
        Algebra algebra = problem.algebra();
        List<Expression> calendar = algebra.nodes(List.of(problem.hamiltonian())).stream()
                .flatMap(node -> step(algebra, node).stream())
                .filter(step -> step.variables().contains(algebra.time())
                        && Collections.disjoint(step.variables(), problem.point()))
                .toList();
        List<Double> times = new ArrayList<>();
        if (calendar.isEmpty()) {
            return times;
        }
        PointFunction steps = problem.compile(calendar);
        double[] point = problem.start();
        double low = 0;
        for (int sample = 1; sample <= SAMPLES && times.size() < MOST; sample++) {
            double limit = end * sample / SAMPLES;
            while (!Arrays.equals(steps.at(low, point), steps.at(limit, point)) && times.size() < MOST) {
                low = jump(steps, point, low, limit);
                times.add(low);
            }
            low = limit;
        }
        return times;
    }

    /** The first time after {@code from}, to rounding, at which a step has another value. */
    private static double jump(PointFunction steps, double[] point, double from, double to) {
        double[] before = steps.at(from, point);
        double low = from;
        double high = to;
        while (high - low > 2 * Math.ulp(to)) {
            double middle = (low + high) / 2;
            if (Arrays.equals(before, steps.at(middle, point))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** A piecewise constant function that changes where the node jumps. */
    private static Optional<Expression> step(Algebra algebra, Expression node) {
        return switch (node.operator()) {
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, FLOOR, CEIL, SIGN -> Optional.of(node);
            case MOD ->
                Optional.of(algebra.apply(
                        Operator.FLOOR,
                        node.operands().get(0).dividedBy(node.operands().get(1))));
            default -> Optional.empty();
        };
    }
}
