package org.refugia.plugin.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.chart.Layer;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

class TimeSweepTest {
    private static final ModelDefinition GROWTH = ModelDefinition.builder("growth")
            .parameter("r", 1)
            .parameter("x0", 1)
            .state(State.of("x", "x0", "r*x"))
            .quantity("status", "2*x")
            .build();

    private static Request growth(String... variations) {
        Request request = Request.of("sweep", GROWTH).option("until", 1);
        for (String variation : variations) {
            request = request.option("vary", variation);
        }
        return request;
    }

    @Test
    void matchesAnIndependentSolverOnAPredatorAndItsPrey() {
        Table table = TestPlatform.run(Request.of("sweep", "mondal-2014")
                        .initial("x", 50)
                        .initial("y", 50)
                        .initial("z", 100)
                        .option("vary", "L=20:150:3")
                        .option("vary", "E=5:25:3")
                        .option("until", 500))
                .table("sweep");

        double[] expected = {
            5.520780473657268,
            77.5967507341564,
            34.95809321987169,
            5.464729188383754,
            18.17164472443476,
            38.22678902926663,
            5.467470548219079,
            18.181818325194207,
            38.23569536844034
        };
        assertThat(table.numbers("L")).containsExactly(20, 20, 20, 85, 85, 85, 150, 150, 150);
        for (int i = 0; i < expected.length; i++) {
            assertThat(table.numbers("x")[i]).isCloseTo(expected[i], withinPercentage(1e-3));
        }
    }

    @Test
    void keepsAVariedStartAndAClashingQuantityApart() {
        Table table = TestPlatform.run(growth("x=1,3")).table("sweep");

        assertThat(table.columns()).containsExactly("initial_x", "x", "model_status", "status", "message");
        assertThat(table.numbers("model_status")).containsExactly(new double[] {2 * Math.E, 6 * Math.E}, within(1e-6));
    }

    @Test
    void aStartFollowsItsParameterAndOneOutOfRangeFailsAlone() {
        Result result = TestPlatform.run(growth("x0=-1,2"));

        assertThat(result.table("sweep").column("status"))
                .extracting(Value::text)
                .containsExactly("failed", "ok");
        assertThat(result.table("sweep").numbers("x")[1]).isCloseTo(2 * Math.E, within(1e-6));
        assertThat(result.warnings()).singleElement().asString().contains("1 of 2 points failed", "x0 = -1");
        assertThatThrownBy(() -> TestPlatform.run(growth("x0=-1,-2"))).isInstanceOf(ComputationException.class);
    }

    @Test
    void theThreadsChangeNothingAndAHugeGridMakesASmallMap() {
        Request request = growth("r=-1:1:450", "x0=1:2:30");
        Result one = TestPlatform.run(request.option("threads", "1"));
        Result five = TestPlatform.run(request.option("threads", "5"));

        assertThat(five.table("sweep").numbers("x"))
                .isEqualTo(one.table("sweep").numbers("x"));
        assertThat(((Layer.HeatMap) one.chart("x").layers().get(0)).cells()).hasSize(150 * 30);
    }

    @Test
    void drawsALineForEachOfAFewValues() {
        assertThat(TestPlatform.run(growth("x0=2,1", "r=0:1:20")).chart("x").layers())
                .extracting(Layer::label)
                .containsExactly("x0 = 1", "x0 = 2");
    }

    @Test
    void iteratesAMap() {
        ModelDefinition map = ModelDefinition.builder("map")
                .discrete()
                .parameter("catch", 0)
                .state("B", 10, "2*B - catch")
                .build();
        Request request = Request.of("sweep", map).option("vary", "catch=0,10,15");
        Table table = TestPlatform.run(request.option("until", 3)).table("sweep");

        assertThat(table.numbers("B")).containsExactly(80, 10, 0);
        assertThat(table.column("message").get(2).text()).contains("held", "t = 2");
        assertThatThrownBy(() -> TestPlatform.run(request.option("until", 2.5))).hasMessageContaining("whole number");
    }

    @Test
    void refusesARepeatedNameAndAGridPastTheLimit() {
        assertThatThrownBy(() -> TestPlatform.run(growth("r=1,2", "r=3,4"))).hasMessageContaining("twice");
        assertThatThrownBy(() -> TestPlatform.run(growth("r=0:1:100000", "x0=1:2:100000")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("10000000000 points");
    }
}
