package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Expression;
import org.refugia.model.Event;
import org.refugia.system.CompiledSystem;

/** Writes events as XPPAUT's globals, which fire where a formula rises through zero. */
record OdeEvents(CompiledSystem system, OdeNames names, OdeFormulas formulas) {
    List<String> lines(Event event) {
        if (system.definition().discrete()) {
            throw new InputException("XPPAUT has no events in discrete time");
        }
        String set = " {" + String.join(";", inSafeOrder(event.set())) + "}";
        if (event.trigger() instanceof Event.At at) {
            return List.of(atTime(at.time()) + set);
        } else if (event.trigger() instanceof Event.Every every) {
            // The sine rises through zero once in each period; the step keeps it at zero until shortly before the
            // first.
            String phase = "(t-(" + formulas.write(every.from()) + "))/(" + formulas.write(every.period()) + ")";
            String periodic = "global 1 sin(2*pi*" + phase + ")*heav(" + phase + "+0.25)" + set;
            double periodsBefore = (start() - value(every.from())) / value(every.period());
            return periodsBefore >= 0 && periodsBefore == Math.rint(periodsBefore)
                    ? List.of(atStart() + set, periodic)
                    : List.of(periodic);
        }
        return List.of("global 1 " + margin(system.algebra().parse(((Event.When) event.trigger()).condition())) + set);
    }

    private String atTime(String time) {
        return value(time) == start() ? atStart() : "global 1 t-(" + formulas.write(time) + ")";
    }

    private String atStart() {
        return "global 0 t-(" + Numbers.exact(start()) + ")";
    }

    /** A formula that is positive where the condition holds, and continuous if it can be. */
    private String margin(Expression condition) {
        List<Expression> sides = condition.operands();
        return switch (condition.operator()) {
            case GREATER, GREATER_OR_EQUAL -> formulas.write(sides.get(0)) + "-(" + formulas.write(sides.get(1)) + ")";
            case LESS, LESS_OR_EQUAL -> formulas.write(sides.get(1)) + "-(" + formulas.write(sides.get(0)) + ")";
            default -> "abs(sign(" + formulas.write(condition) + "))-0.5";
        };
    }

    /** XPPAUT assigns one after the other, so a state is set only once no other assignment still reads it. */
    private List<String> inSafeOrder(Map<String, String> set) {
        Map<String, String> left = new LinkedHashMap<>(set);
        List<String> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            String next = left.keySet().stream()
                    .filter(state -> left.entrySet().stream()
                            .noneMatch(other -> !other.getKey().equals(state)
                                    && system.expression(other.getValue())
                                            .variables()
                                            .contains(system.algebra().symbol(state))))
                    .findFirst()
                    .orElseThrow(() -> new InputException("an event sets " + String.join(" and ", left.keySet())
                            + " from each other at once, which XPPAUT cannot do"));
            // Written out, since XPPAUT's fixed quantities lag behind at an event.
            ordered.add(names.of(next) + "="
                    + formulas.write(system.expression(Objects.requireNonNull(left.remove(next)))));
        }
        return ordered;
    }

    private double start() {
        return system.definition().timing().start();
    }

    private double value(String constant) {
        return system.evaluate(system.expression(constant), start(), system.initialState());
    }
}
