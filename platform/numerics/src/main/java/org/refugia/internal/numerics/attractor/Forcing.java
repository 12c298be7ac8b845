package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.model.Event;
import org.refugia.system.CompiledSystem;

/**
 * How a model depends on the clock. Periods and one-off changes are read from its expressions and events; whether they
 * account for all of its time dependence is then tried numerically.
 */
final class Forcing {
    private static final int MAX_MULTIPLE = 1000;
    private static final int PROBES = 40;

    private final CompiledSystem system;
    private final List<Expression> timed = new ArrayList<>();
    private final List<Double> periods = new ArrayList<>();
    private double lastChange;
    private boolean triggered;

    private Forcing(CompiledSystem system) {
        this.system = system;
        lastChange = system.definition().timing().start();
    }

    /** The forcing of a system's equations and events. */
    static Forcing of(CompiledSystem system) {
        Forcing forcing = new Forcing(system);
        forcing.read(system.autonomous() ? List.of() : system.equations());
        system.definition().events().forEach(forcing::read);
        return forcing;
    }

    /** The time of the last one-off event or switch; the model's start if there is none. */
    double lastChange() {
        return lastChange;
    }

    /** Whether some event waits for a condition. */
    boolean triggered() {
        return triggered;
    }

    /** Whether anything recurs by the clock. */
    boolean seasonal() {
        return !periods.isEmpty();
    }

    /** The least common multiple of all periods, and in discrete time of 1; empty if there is none. */
    OptionalDouble period() {
        List<Double> all = new ArrayList<>(periods);
        if (system.definition().discrete()) {
            all.add(1.0);
        }
        double longest = all.stream().mapToDouble(Double::doubleValue).max().orElse(0);
        for (int multiple = 1; longest > 0 && multiple <= MAX_MULTIPLE; multiple++) {
            double common = multiple * longest;
            if (all.stream().allMatch(period -> Math.abs(Math.IEEEremainder(common, period)) < 1e-10 * longest)) {
                return OptionalDouble.of(system.definition().discrete() ? Math.rint(common) : common);
            }
        }
        return OptionalDouble.empty();
    }

    /** Whether, as far as samples show, the model is from {@code time} on the same after every shift by this much. */
    boolean repeats(double time, double shift, double[] state) {
        if (timed.isEmpty()) {
            return true;
        }
        CompiledFunction function = system.compile(timed);
        double[] parameters = system.parameterValues();
        double[] now = new double[timed.size()];
        double[] later = new double[timed.size()];
        for (int k = 1; k <= PROBES; k++) {
            double offset = shift * (k / Math.sqrt(2) % 1);
            double moment = time + (system.definition().discrete() ? Math.floor(offset) : offset);
            function.evaluate(moment, state, parameters, now);
            function.evaluate(moment + shift * Math.ceil(Math.pow(1.35, k - 1)), state, parameters, later);
            for (int i = 0; i < now.length; i++) {
                if (Math.abs(later[i] - now[i]) > (seasonal() ? 1e-7 : 1e-12) * Math.abs(now[i])) {
                    return false;
                }
            }
        }
        return true;
    }

    private void read(Event event) {
        read(event.set().values().stream().map(system::expression).toList());
        if (event.trigger() instanceof Event.At at) {
            change(value(system.expression(at.time())));
        } else if (event.trigger() instanceof Event.Every every) {
            change(value(system.expression(every.from())));
            recur(value(system.expression(every.period())));
        } else if (event.trigger() instanceof Event.When when) {
            triggered = true;
            read(List.of(system.expression(when.condition())));
        }
    }

    private void read(List<Expression> expressions) {
        Expression time = system.algebra().time();
        List<Expression> withTime = expressions.stream()
                .filter(expression -> expression.variables().contains(time))
                .toList();
        timed.addAll(withTime);
        system.algebra().nodes(withTime).forEach(this::readNode);
    }

    private void readNode(Expression node) {
        List<Expression> operands = node.operands();
        switch (node.operator()) {
            case SIN, COS -> recur(2 * Math.PI / slope(operands.get(0)));
            case TAN -> recur(Math.PI / slope(operands.get(0)));
            case FLOOR, CEIL -> recur(1 / slope(operands.get(0)));
            case MOD -> recur(value(operands.get(1)) / slope(operands.get(0)));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL, MIN, MAX ->
                changeAtZero(operands.get(0).minus(operands.get(1)));
            case ABS, SIGN, TANH -> changeAtZero(operands.get(0));
            default -> {}
        }
    }

    private void changeAtZero(Expression expression) {
        double slope = slope(expression);
        double far = 1e6 * Math.PI;
        double[] state = system.initialState();
        double rise = system.evaluate(expression, far, state) - value(expression);
        // A sawtooth has a constant slope too, but does not keep to it.
        if (Math.abs(rise - slope * far) < 1e-6 * Math.abs(rise) && !dependsOnStates(expression)) {
            change(-value(expression) / slope);
        }
    }

    /** The rate at which an expression changes with time, or NaN if that is not constant. */
    private double slope(Expression expression) {
        Expression time = system.algebra().time();
        Expression slope = expression.derivative(time);
        return slope.variables().contains(time) || dependsOnStates(slope) ? Double.NaN : value(slope);
    }

    private boolean dependsOnStates(Expression expression) {
        return system.states().stream().anyMatch(expression.variables()::contains);
    }

    private double value(Expression expression) {
        return system.evaluate(expression, 0, system.initialState());
    }

    private void recur(double period) {
        if (Double.isFinite(period) && period != 0) {
            periods.add(Math.abs(period));
        }
    }

    private void change(double time) {
        if (Double.isFinite(time)) {
            lastChange = Math.max(lastChange, time);
        }
    }
}
