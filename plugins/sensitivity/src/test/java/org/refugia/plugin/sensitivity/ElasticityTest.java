package org.refugia.plugin.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.harness.TestPlatform.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** Elasticities against closed forms, and against differences of whole solves. */
class ElasticityTest {
    private static final ModelDefinition SCHAEFER = ModelDefinition.builder("schaefer")
            .parameter("r", 1)
            .parameter("K", 1e9)
            .parameter("E", 0.2)
            .parameter("E_max", 5)
            .parameter("c", 2e8)
            .parameter("delta", 0)
            .state("x", 1e8, "r*x*(1 - x/K) - E*x")
            .fishery(Fishery.of(Effort.of("E").withMax("E_max"))
                    .withRent("E*(x - c)")
                    .withDiscount("delta"))
            .build();

    private static double cell(Result result, String table, String parameter, String output) {
        Table rows = result.table(table);
        return rows.numbers(output)[rows.column("parameter").indexOf(new Value.Text(parameter))];
    }

    private static void assertCell(Result result, String table, String parameter, String output, double expected) {
        assertThat(cell(result, table, parameter, output))
                .as("%s of %s to %s", table, output, parameter)
                .isCloseTo(expected, within(1e-10 * Math.abs(expected)));
    }

    @Test
    void differentiatesTheEquilibriumAndTheOptimum() {
        Result result = run(Request.of("sensitivity", SCHAEFER));
        // x = K(1 - E/r); at the optimum x = (K + c)/2 and E = r(1 - c/K)/2.
        assertCell(result, "equilibrium", "K", "x", 1);
        assertCell(result, "equilibrium", "E", "x", -0.25);
        assertCell(result, "equilibrium", "c", "x", 0);
        assertCell(result, "equilibrium_derivatives", "r", "x", 2e8);
        assertCell(result, "optimum", "c", "x", 1 / 6.0);
        assertCell(result, "optimum", "c", "E", -0.25);
        assertCell(result, "optimum", "r", "rent", 1);
        assertCell(result, "optimum", "E_max", "E", 0);
        assertCell(result, "optimum_derivatives", "delta", "x", -1e9 / 3);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.chart("optimum").layers()).isNotEmpty();
    }

    @Test
    void anEffortAtItsLimitMovesOnlyWithTheLimit() {
        Result result = run(Request.of("sensitivity", SCHAEFER).set("E_max", 0.2));
        assertCell(result, "optimum", "E_max", "E", 1);
        assertCell(result, "optimum", "c", "E", 0);
        assertCell(result, "optimum", "E_max", "x", -0.25);
    }

    @Test
    void agreesWithDifferencesOfTheOptimum() {
        Result result = run(Request.of("sensitivity", "kar-chakraborty-2009"));
        Request optimum = Request.of("optimum", "kar-chakraborty-2009");
        for (Value name : result.table("optimum").column("parameter")) {
            double level = cell(result, "optimum", name.text(), "value");
            Result above = run(optimum.set(name.text(), level * (1 + 1e-5)));
            Result below = run(optimum.set(name.text(), level * (1 - 1e-5)));
            for (String output : List.of("E", "z", "present_value", "shadow_y")) {
                assertThat(cell(result, "optimum", name.text(), output))
                        .as("%s to %s", output, name.text())
                        .isCloseTo(Math.log(above.number(output) / below.number(output)) / 2e-5, within(1e-6));
            }
        }
    }

    @Test
    void differentiatesTheFixedPointOfAMap() {
        ModelDefinition ricker = ModelDefinition.builder("ricker")
                .discrete()
                .parameter("a", 3)
                .state("x", 0.5, "a*x*exp(-x)")
                .build();
        Result result = run(Request.of("sensitivity", ricker).option("output", "x^2"));
        assertCell(result, "equilibrium", "a", "x^2", 2 / Math.log(3));
    }

    @Test
    void warnsWhenTheEquilibriumIsOnlyCircled() {
        Result result = run(Request.of("sensitivity", "mondal-2014").set("L", 20));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("cycle"));
        assertCell(result, "equilibrium", "a", "x", 1);
    }

    @Test
    void refusesWhatHasNoElasticities() {
        ModelDefinition exchange = ModelDefinition.builder("exchange")
                .parameter("k", 1)
                .state("x", 1, "k*(y - x)")
                .state("y", 2, "k*(x - y)")
                .build();
        assertThatThrownBy(() -> run(Request.of("sensitivity", exchange)))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("singular");
        assertThatThrownBy(() -> run(Request.of("sensitivity", SCHAEFER).option("until", 5)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--uncertain");
    }
}
