package org.refugia.plugin.policy.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.control.Hamiltonian;
import org.refugia.internal.numerics.control.HarvestProblem;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.plugin.policy.problem.ModelProbe.Floor;
import org.refugia.plugin.policy.problem.ModelProbe.Shape;
import org.refugia.system.CompiledSystem;

/**
 * A harvest problem in its {@link Units}.
 *
 * <p>Where the rent is convex in an effort, it is replaced by its chord between the limits. That is the rent of ever
 * faster pulses with the given mean effort, and the problem then has a maximum (Warga's relaxation).
 */
public final class ScaledProblem {
    /** An effort without an upper limit gets this one, in its units; a policy that reaches it is refused. */
    private static final double PROVISIONAL_LIMIT = 1000;

    private static final double OVERSHOOT = 1e-7;

    private final HarvestProblem source;
    private final Units units;
    private final List<Shape> shapes;
    private final List<Floor> floors;
    private final int states;
    private final double[] lower;
    private final double[] upper;
    private final double[] bounds;
    private final Expression modelRent;
    private final List<Expression> point;
    private final List<Expression> variables;
    private final Expression rent;
    private final List<Expression> rates = new ArrayList<>();
    private final Expression hamiltonian;

    public ScaledProblem(HarvestProblem source, Units units) {
        this.source = source;
        this.units = units;
        CompiledSystem system = source.system();
        states = system.dimension();
        ModelProbe probe = new ModelProbe(source, units);
        shapes = IntStream.range(0, efforts()).mapToObj(probe::shape).toList();
        floors = IntStream.range(0, states).mapToObj(probe::floor).toList();
        lower = new double[efforts()];
        upper = new double[efforts()];
        bounds = system.lowerBounds();
        scaleLimits();
        modelRent = relaxedRent();
        point = Hamiltonian.of(source).variables();
        variables = new ArrayList<>(point);
        point.forEach(symbol -> variables.add(unitOf(symbol.name())));
        variables.addAll(List.of(unitOf("the origin"), unitOf("the time"), unitOf("the rent"), discountSymbol()));
        Map<Expression, Expression> scaling = scaling();
        rent = modelRent.substitute(scaling).dividedBy(unitOf("the rent"));
        Expression sum = rent;
        List<Expression> equations = algebra().substitute(system.equations(), scaling);
        for (int i = 0; i < states; i++) {
            // An absent state is pinned to its bound, so that its shadow price, which may be infinite, drops out.
            rates.add(
                    isAbsent(i)
                            ? algebra().constant(bounds[i]).minus(point.get(i))
                            : equations.get(i).times(unitOf("the time").dividedBy(variables.get(width() + i))));
            sum = sum.plus(point.get(price(i)).times(rates.get(i)));
        }
        hamiltonian = sum;
    }

    public HarvestProblem source() {
        return source;
    }

    public Units units() {
        return units;
    }

    public Algebra algebra() {
        return source.system().algebra();
    }

    public int states() {
        return states;
    }

    public int efforts() {
        return source.controls().size();
    }

    /** The length of a point. */
    public int width() {
        return 2 * states + lower.length;
    }

    /** Where a point holds a state's shadow price. */
    public int price(int state) {
        return states + state;
    }

    /** Where a point holds an effort. */
    public int effort(int effort) {
        return 2 * states + effort;
    }

    public double lower(int effort) {
        return lower[effort];
    }

    public double upper(int effort) {
        return upper[effort];
    }

    /** The effort on an arc at a limit. */
    public double limit(int effort, Regime regime) {
        return regime == Regime.MAX ? upper[effort] : lower[effort];
    }

    /** A state's lower bound, which may be negative infinity. */
    public double bound(int state) {
        return bounds[state];
    }

    /** Whether a state of a point is at or above its bound, allowing for discretization error. */
    public boolean isWithinBound(double[] point, int state) {
        return point[state] > bounds[state] - OVERSHOOT;
    }

    public double discount() {
        return source.discount() * units.time();
    }

    /** The point of the initial state, with no shadow prices and the least efforts. */
    public double[] start() {
        double[] least = source.controls().stream().mapToDouble(Control::min).toArray();
        return units.scaledPoint(source.system().initialState(), new double[states], least);
    }

    /** The largest difference between the states of two points. */
    public double distance(double[] a, double[] b) {
        double largest = 0;
        for (int i = 0; i < states; i++) {
            largest = Math.max(largest, Math.abs(a[i] - b[i]));
        }
        return largest;
    }

    /** The regime of an effort between its limits. */
    public Regime freeRegime(int effort) {
        return shapes.get(effort) == Shape.CURVED ? Regime.INTERIOR : Regime.SINGULAR;
    }

    /** The regime of an effort of this value, if it is at a limit when within {@code near} of it. */
    public Regime regime(int effort, double value, double near) {
        if (value - lower[effort] <= near) {
            return Regime.MIN;
        }
        return upper[effort] - value <= near ? Regime.MAX : freeRegime(effort);
    }

    /** Whether a value between this effort's limits stands for fast pulses with that mean. */
    public boolean isRelaxed(int effort) {
        return shapes.get(effort) == Shape.CONVEX;
    }

    /** Whether fishing can drive this state through its lower bound, which then constrains the policy. */
    public boolean isExhaustible(int state) {
        return floors.get(state) == Floor.BINDING;
    }

    /** Whether an exhaustible state is at its bound at a point. */
    public boolean isExhausted(double[] point, int state) {
        return isExhaustible(state) && point[state] < bounds[state] + 10 * OVERSHOOT;
    }

    /** Whether this state starts at its lower bound and stays there under any policy. */
    public boolean isAbsent(int state) {
        return floors.get(state) == Floor.ABSENT;
    }

    /** The rent to maximise, in the model's own symbols and units. */
    public Expression modelRent() {
        return modelRent;
    }

    /** The symbols of a point. */
    public List<Expression> point() {
        return point;
    }

    public Expression rent() {
        return rent;
    }

    public List<Expression> rates() {
        return List.copyOf(rates);
    }

    /** The current-value Hamiltonian, {@code rent + λ·rates}. */
    public Expression hamiltonian() {
        return hamiltonian;
    }

    /** Stands for {@link #discount} in expressions. */
    public Expression discountSymbol() {
        return algebra().symbol("scaled discount");
    }

    public PointFunction compile(List<Expression> outputs) {
        double[] values = new double[variables.size()];
        System.arraycopy(units.point(), 0, values, width(), width());
        double[] others = {units.origin(), units.time(), units.rent(), discount()};
        System.arraycopy(others, 0, values, 2 * width(), others.length);
        CompiledSystem system = source.system();
        return new PointFunction(system.compile(outputs, variables), system.parameterValues(), values);
    }

    private void scaleLimits() {
        for (int j = 0; j < lower.length; j++) {
            Control control = source.controls().get(j);
            lower[j] = control.min() / units.efforts()[j];
            upper[j] = control.hasUpperLimit() ? control.max() / units.efforts()[j] : lower[j] + PROVISIONAL_LIMIT;
        }
        Arrays.setAll(bounds, i -> bounds[i] / units.states()[i]);
    }

    private Expression relaxedRent() {
        Expression relaxed = source.rent();
        for (int j = 0; j < efforts(); j++) {
            Control control = source.controls().get(j);
            if (isRelaxed(j) && control.hasUpperLimit()) {
                Expression low = relaxed.substitute(Map.of(control.symbol(), control.lowerLimit()));
                Expression high = relaxed.substitute(Map.of(control.symbol(), control.upperLimit()));
                Expression share = control.symbol()
                        .minus(control.lowerLimit())
                        .dividedBy(control.upperLimit().minus(control.lowerLimit()));
                relaxed = low.plus(share.times(high.minus(low)));
            }
        }
        return relaxed;
    }

    private Map<Expression, Expression> scaling() {
        Map<Expression, Expression> scaling = new HashMap<>();
        for (int i = 0; i < width(); i++) {
            Expression scaled = i < states && isAbsent(i) ? algebra().constant(bounds[i]) : point.get(i);
            scaling.put(point.get(i), scaled.times(variables.get(width() + i)));
        }
        Expression time = algebra().time();
        scaling.put(time, unitOf("the origin").plus(unitOf("the time").times(time)));
        return scaling;
    }

    private Expression unitOf(String name) {
        return algebra().symbol("unit of " + name);
    }
}
