package org.refugia.plugin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.dynamics.Models.equilibria;
import static org.refugia.plugin.dynamics.Models.flow;
import static org.refugia.plugin.dynamics.Models.texts;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.Request;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.result.Table;

class EquilibriaTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0.5*x*(1 - x/10) - x^2/(1 + x^2);          0 0.6833752096446 2 7.3166247903554
            x*(1 - x) - 0.3;
            x*(1 - x) - 0.249999999999;                0.499999 0.500001
            x^2*(1 - x);                               0 1
            x*(1 - sqrt(x/4));                         0 4
            x*(1 - x/1e12)*(x/1e-6 - 1);               0 1e-6 1e12
            3*x*exp(-x) - x;                           0 1.09861228866811
            x*exp(-x);                                 0
            x*(1 - x) - 0.2*(1 - exp(-1e3*x));         0 0.276393202250021 0.723606797749979
            x*(1 - x) - min(0.16, 0.9*x);              0 0.1 0.2 0.8
            x*(1 - x) - max(0, x - 0.5);               0 0.707106781186548
            x*(1 - x) - if(x > 0.4, 0.9, 0)*x;         0
            x*(1 - x) - (x > 0.4)*0.5*x;               0 0.5
            if(x < 1, 1 - x, 2*(1 - x));               1
            if(x > 0, x*ln(2/x), 1);                   2
            if(x > 1 and x < 3, 2 - x, 0.5 - x);       0.5 2
            1/(x - 1) - 1;                             2
            x - floor(x) - 0.5 + max(0, x - 2);        0.5 1.5 2.25
            """)
    void findsEveryRootOfOneEquation(String rate, String roots) {
        Result result = equilibria(flow("x = 0.3: " + rate));
        double[] expected = roots == null
                ? new double[0]
                : Arrays.stream(roots.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        double[] found = result.table("equilibria").numbers("x");
        assertThat(found).hasSameSizeAs(expected);
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).isCloseTo(expected[i], within(1e-9 * expected[i]));
        }
        if (!rate.contains("floor") && !rate.equals("1/(x - 1) - 1")) {
            assertThat(result.value("reason").text()).isEmpty();
        }
    }

    @Test
    void provesAnOriginBeyondWhichTheEquationsAreUndefined() {
        Result result = equilibria(flow("x = 1: x - x^2.5 + 0.3*(y - x)", "y = 1: y - y^2.5 + 0.3*(x - y)"));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.table("equilibria").numbers("y")).containsExactly(new double[] {0, 1}, within(1e-13));
    }

    @Test
    void provesARootOnTheUpperSideOfTheBox() {
        Result result = equilibria(Models.builder("x = 1: 0.3*x*(1 - x/0.7)")
                .changeStates(state -> state.withInitial("0.1").withMax(0.7))
                .build());
        assertThat(result.warnings()).isEmpty();
        assertThat(result.table("equilibria").numbers("x")).containsExactly(0, 0.7);
        assertThat(result.table("box").numbers("max")).containsExactly(0.7);
    }

    @Test
    void findsLifeStagesThatAreDecadesAboveTheirStart() {
        Result result = equilibria(flow("young = 1: 4*adult/(1 + 1e-12*adult) - young", "adult = 0: young - adult"));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.table("equilibria").numbers("adult")).containsExactly(new double[] {0, 3e12}, within(1.0));
    }

    @Test
    void provesAStiffModel() {
        Result result =
                equilibria(flow("x = 0.3: x*(1 - x) + 1e7*(y - x)", "y = 0.01: y*(1 - y) - 0.4*y - 1e7*(y - x)"));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.table("equilibria").numbers("leading_real"))
                .containsExactly(new double[] {0.8, -0.8}, within(1e-6));
    }

    @Test
    void describesTheLorenzEquilibria() {
        Result result = equilibria(flow("±x = 1: 10*(y - x)", "±y = 1: x*(20 - z) - y", "±z = 1: x*y - 2*z"));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.table("equilibria").numbers("x"))
                .containsExactly(new double[] {-Math.sqrt(38), 0, Math.sqrt(38)}, within(1e-12));
        assertThat(texts(result.table("equilibria"), "type")).containsExactly("focus", "saddle", "focus");
        Table polynomial = result.table("characteristic");
        assertThat(Arrays.copyOf(polynomial.numbers("coefficient"), 3))
                .containsExactly(new double[] {13, 60, 760}, within(1e-9));
        assertThat(Arrays.copyOf(polynomial.numbers("hurwitz"), 3))
                .containsExactly(new double[] {13, 20, 15200}, within(1e-6));
    }

    @Test
    void aNeutralCentreIsMarginal() {
        Table table = equilibria(flow("x = 1: 0.3*x - 0.7*x*y", "y = 1: 0.11*x*y - 0.9*y"))
                .table("equilibria");
        assertThat(texts(table, "stability")).containsExactly("unstable", "marginal");
        assertThat(texts(table, "type")).containsExactly("saddle", "centre");
        assertThat(table.numbers("period")[1]).isCloseTo(2 * Math.PI / Math.sqrt(0.27), within(1e-12));
    }

    @Test
    void anExchangeOfStabilityIsOneMarginalEquilibrium() {
        Result result = equilibria(Models.builder("x = 1: 0.3*x*(1 - x) - q*3*x")
                .parameter("q", 0.1)
                .build());
        assertThat(texts(result.table("equilibria"), "stability")).containsExactly("marginal");
    }

    @Test
    void aFoldIsFoundButNotProven() {
        Result result = equilibria(flow("x = 1: 0.4*x*(1 - x/100) - 10"));
        assertThat(result.value("reason").text()).contains("singular");
        assertThat(result.table("equilibria").numbers("x")).containsExactly(new double[] {50}, within(1e-5));
        assertThat(texts(result.table("equilibria"), "stability")).containsExactly("marginal");
    }

    @Test
    void aLineOfEquilibriaIsNamed() {
        Result result = equilibria(flow("x = 1: 2*y - x", "y = 3: x - 2*y"));
        assertThat(result.value("reason").text()).contains("line");
        assertThat(texts(result.table("equilibria"), "stability"))
                .containsOnly("marginal")
                .hasSizeLessThan(12);
    }

    @Test
    void aMapIsJudgedByTheModulus() {
        Result result = equilibria(Models.builder("x = 1: x*exp(r*(1 - x/50))")
                .parameter("r", 1.5)
                .quantity("twice", "2*x")
                .discrete()
                .build());
        Table table = result.table("equilibria");
        assertThat(result.warnings()).isEmpty();
        assertThat(table.numbers("twice")).containsExactly(new double[] {0, 100}, within(1e-11));
        assertThat(table.numbers("leading_real")).containsExactly(new double[] {Math.exp(1.5), -0.5}, within(1e-12));
        assertThat(table.numbers("return_time")[1]).isCloseTo(1 / Math.log(2), within(1e-12));
        assertThat(result.table("characteristic").numbers("jury")[1]).isCloseTo(0.75, within(1e-12));
        assertThat(result.chart("phase").axes().get(1).label()).isEqualTo("next x");
    }

    @Test
    void codedRatesGetNoProof() {
        ModelDefinition model = ModelDefinition.builder("coded")
                .state(State.coded("x", 1))
                .rateCode((time, states, parameters, rates) -> rates[0] = states[0] * (3 - states[0]))
                .build();
        Result result = equilibria(model);
        assertThat(result.value("reason").text()).contains("Java code");
        assertThat(result.table("equilibria").numbers("leading_real"))
                .containsExactly(new double[] {3, -3}, within(1e-6));
    }

    @Test
    void withoutTimeForAProofTheRootsAreStillListed() {
        Result result = TestPlatform.run(Request.of("equilibria", "mondal-2014").option("seconds", 0));
        assertThat(result.value("reason").text()).contains("--seconds");
        assertThat(result.number("count")).isEqualTo(3);
    }

    @Test
    void refusesAModelThatDependsOnTime() {
        assertThatThrownBy(() -> equilibria(flow("x = 1: sin(t) - x")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("depends on time");
    }
}
