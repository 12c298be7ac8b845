package org.refugia.plugin.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

class AttractorSweepTest {
    @Test
    void isRightNextToTheCriticalEffort() {
        Table table = TestPlatform.run(Request.of("sweep", "kar-matsuda-2008").option("vary", "E=0,4,11.6,12"))
                .table("sweep");

        assertThat(table.numbers("x1"))
                .containsExactly(new double[] {0.4, 0.24997748015067306, 0.001689065302509031, 0}, within(1e-10));
    }

    @Test
    void givesACyclesMeanRangeAndPeriod() {
        ModelDefinition hopf = ModelDefinition.builder("hopf")
                .parameter("mu", 0)
                .state(State.of("x", 0.5, "mu*x - y - x*radius2").withMin(Double.NEGATIVE_INFINITY))
                .state(State.of("y", 0, "x + mu*y - y*radius2").withMin(Double.NEGATIVE_INFINITY))
                .quantity("radius2", "x^2 + y^2")
                .build();
        Result result = TestPlatform.run(Request.of("sweep", hopf).option("vary", "mu=-0.01,0.01,1"));
        Table table = result.table("sweep");

        assertThat(table.column("attractor")).extracting(Value::text).containsExactly("equilibrium", "cycle", "cycle");
        assertThat(table.numbers("max_x")).containsExactly(new double[] {0, 0.1, 1}, within(1e-6));
        assertThat(table.numbers("radius2")).containsExactly(new double[] {0, 0.01, 1}, within(1e-6));
        assertThat(table.numbers("period")[1]).isCloseTo(2 * Math.PI, within(1e-6));
        assertThat(result.chart("states").layers()).hasSize(4);
    }

    @Test
    void followsAMapIntoItsTwoCycle() {
        ModelDefinition logistic = ModelDefinition.builder("logistic")
                .discrete()
                .parameter("r", 2)
                .state("x", 0.3, "r*x*(1 - x)")
                .build();
        Table table = TestPlatform.run(Request.of("sweep", logistic).option("vary", "r=2.5,3.2"))
                .table("sweep");

        assertThat(table.numbers("x")).containsExactly(new double[] {0.6, 4.2 / 6.4}, within(1e-8));
        assertThat(table.numbers("period")[1]).isEqualTo(2);
    }
}
