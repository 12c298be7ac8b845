package org.refugia.plugin.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.chart.Axis;
import org.refugia.chart.Layer;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.model.Timing;
import org.refugia.result.Result;
import org.refugia.result.Table;

class SimulateTest {
    private static ModelDefinition.Builder stock(double initial, String equation) {
        return ModelDefinition.builder("test").state("x", initial, equation);
    }

    private static Request simulate(ModelDefinition.Builder model) {
        return Request.of("simulate", model.build());
    }

    private static Table rows(Request request) {
        return TestPlatform.run(request).table("trajectory");
    }

    private static void ends(Request request, double until, Map<String, Double> expected) {
        Result result = TestPlatform.run(request.option("until", until));
        expected.forEach((name, value) -> assertThat(result.number(name)).isCloseTo(value, withinPercentage(1e-4)));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void rowsFallOnRoundTimesAndTheLastOnTheEnd() {
        Table table = rows(simulate(stock(1, "-x").quantity("twice", "2*x"))
                .option("until", 0.45)
                .option("step", 0.1));
        assertThat(table.columns()).containsExactly("t", "x", "twice");
        assertThat(table.numbers("t")).containsExactly(0, 0.1, 0.2, 0.3, 0.4, 0.45);
        assertThat(table.numbers("twice")[3]).isCloseTo(2 * Math.exp(-0.3), within(1e-7));
    }

    @Test
    void defaultsComeFromTheModelOrElseGiveAHundredSteps() {
        assertThat(rows(simulate(stock(1, "-x"))).numbers("t")).hasSize(101).endsWith(99, 100);
        Timing timing = new Timing(1990, OptionalDouble.of(1992), OptionalDouble.of(1993), OptionalDouble.of(0.5));
        Table table = rows(simulate(stock(0, "1").timing(timing)));
        assertThat(table.numbers("t")).containsExactly(1992, 1992.5, 1993);
        assertThat(table.numbers("x")).containsExactly(new double[] {2, 2.5, 3}, within(1e-9));
        assertThat(rows(simulate(stock(1, "-x")).option("until", 0)).numbers("x"))
                .containsExactly(1);
    }

    @Test
    void aRowAtAnEventShowsTheStateAfterIt() {
        ModelDefinition.Builder model =
                stock(0, "0").event(new Event(new Event.Every("0.1", "0"), Map.of("x", "x + 1")));
        assertThat(rows(simulate(model).option("until", 0.7).option("step", 0.1))
                        .numbers("x"))
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void aMapHasARowForEachStep() {
        Request request = simulate(stock(1, "2*x").discrete());
        assertThat(rows(request.option("until", 4)).numbers("x")).containsExactly(1, 2, 4, 8, 16);
        assertThatThrownBy(() -> rows(request.option("until", 2.5))).hasMessageContaining("steps of 1");
    }

    @Test
    void refusesTooManyRowsAndAnEndBeforeTheStart() {
        assertThatThrownBy(() -> rows(simulate(stock(1, "-x")).option("step", 1e-9)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 10000000");
        assertThatThrownBy(() -> rows(simulate(stock(1, "-x")).option("until", -1)))
                .hasMessageContaining("the model's start, 0, not -1");
    }

    @Test
    void drawsNullclinesForTwoStatesAndSpaceForThree() {
        Result plane = TestPlatform.run(simulate(stock(2, "x*(1 - y)").state("y", 1, "y*(x - 1)")));
        assertThat(plane.chart("phase").layers())
                .extracting(Layer::label)
                .contains("x nullcline", "y nullcline", "trajectory");
        assertThat(TestPlatform.run(Request.of("simulate", "mondal-2014"))
                        .chart("phase")
                        .axes())
                .hasSize(3);
    }

    @Test
    void axesShowTheUnitsOfStatesAndAJointAxisOnlyASharedOne() {
        assertThat(labels("t", "states")).containsExactly("t", "state (t)");
        assertThat(labels("boats", "states")).containsExactly("t", "state");
        assertThat(labels("boats", "state_y")).containsExactly("t", "y (boats)");
        assertThat(labels("", "phase")).containsExactly("x (t)", "y");
    }

    private static List<String> labels(String secondUnit, String chart) {
        ModelDefinition.Builder model = ModelDefinition.builder("units")
                .state(State.of("x", 1, "-x").withUnit("t"))
                .state(State.of("y", 1, "x - y").withUnit(secondUnit));
        return TestPlatform.run(simulate(model)).chart(chart).axes().stream()
                .map(Axis::label)
                .toList();
    }

    /** The expected values are SciPy's. */
    @Test
    void agreesWithAnIndependentSolverOnThePapersModels() {
        ends(
                Request.of("simulate", "kar-matsuda-2008").initial("x1", 0.2).initial("x2", 0.3),
                10,
                Map.of("x1", 0.3907790876415673, "x2", 0.5814511175908652));
        ends(
                Request.of("simulate", "christou-idels-2012").initial("x", 0).initial("y", 2),
                5,
                Map.of("x", 0.4058831474139165, "y", 1.4874015428296516));
        ends(
                Request.of("simulate", "mondal-2014")
                        .initial("x", 50)
                        .initial("y", 50)
                        .initial("z", 100),
                500,
                Map.of("x", 26.92200736764815, "y", 146.89248963309066, "z", 484.99227216523167));
    }

    @Test
    void agreesWithAnIndependentSolverOnSmallAndLargeStocks() {
        ends(
                Request.of("simulate", "kar-chakraborty-2009")
                        .initial("x", 0.02)
                        .initial("y", 0.06)
                        .initial("z", 0.12),
                40,
                Map.of("x", 0.12473517248242381, "y", 0.1316364269154435, "z", 0.07934562980722462));
        Request lake = Request.of("simulate", "umar-musa-2017").initial("x", 2e5);
        for (String state : List.of("y", "xR", "yR", "E1", "E2")) {
            lake = lake.initial(state, 1e5);
        }
        ends(lake, 2, Map.of("x", 108136.21328038325, "y", 70674.70146074689, "E2", 240401.2624631772));
    }

    @Test
    void agreesWithAnIndependentSolverOnStiffAndSeasonalModels() {
        ModelDefinition.Builder mixing = stock(0.3, "0.5*x*(1 - x/0.3) - flux")
                .state("y", 0.01, "0.5*y*(1 - y/0.7) + flux - 0.4*y")
                .quantity("flux", "1e7*(x/0.3 - y/0.7)");
        ends(simulate(mixing), 30, Map.of("x", 0.13192474118085595, "y", 0.30782439350293894));
        ModelDefinition.Builder season = stock(1, "0.3*x*(1 - x) - if(mod(t, 1) >= 0.5 and mod(t, 1) < 0.51, 50*x, 0)")
                .event(new Event(new Event.Every("1", "0.25"), Map.of("x", "x + 0.01")));
        ends(simulate(season), 10, Map.of("x", 0.08594006560304143));
    }
}
