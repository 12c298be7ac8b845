package org.refugia.plugin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** The expected values come from SymPy and SciPy. */
class PaperEquilibriaTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "kar-matsuda-2008",
                "christou-idels-2012",
                "mondal-2014",
                "mondal-2014-no-reserve",
                "umar-musa-2017"
            })
    void theListIsProvenComplete(String model) {
        Result result = TestPlatform.run(Request.of("equilibria", model));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.value("complete").text()).isEqualTo("true");
        assertThat(Models.texts(result.table("equilibria"), "proven")).containsOnly("true");
        result.chartNames()
                .forEach(name -> assertThat(result.chart(name).layers()).isNotEmpty());
    }

    @Test
    void aReserveAndAFishingZone() {
        Table table = equilibria(Request.of("equilibria", "kar-matsuda-2008"));
        assertColumn(table, "x1", 0, 0.3935749590962734);
        assertColumn(table, "leading_real", 0.4896155870388302, -0.4896110695273663);
        assertThat(Models.texts(table, "stability")).containsExactly("unstable", "stable");
        assertColumn(
                equilibria(Request.of("equilibria", "kar-matsuda-2008").set("E", 12)),
                "leading_real",
                -0.008971691742530208);
    }

    @Test
    void rickerGrowth() {
        Table table = equilibria(Request.of("equilibria", "christou-idels-2012").set("E", 5));
        assertColumn(table, "y", 0, 0.5229541526009029);
        assertColumn(table, "leading_real", 0.34268604418765636, -0.26021931020551525);
    }

    @Test
    void aPredatorThatMakesEveryEquilibriumUnstable() {
        Table table = equilibria(Request.of("equilibria", "mondal-2014").set("L", 20));
        assertColumn(table, "z", 0, 304.5071525244465, 0);
        assertColumn(table, "leading_real", 0.6811737691489899, 0.007002085242643572, 0.025542554102139712);
        assertThat(Models.texts(table, "type")).containsExactly("saddle", "saddle-focus", "saddle");
    }

    @Test
    void openAccessHasOneStableEquilibrium() {
        Table table = equilibria(
                Request.of("equilibria", "umar-musa-2017").set("phi1", 0.6).set("phi2", 0.6));
        assertThat(Models.texts(table, "stability")).containsOnlyOnce("stable");
        int row = Models.texts(table, "stability").indexOf("stable");
        assertThat(table.numbers("y")[row]).isCloseTo(59523.81, within(0.01));
        assertThat(table.numbers("yR")[row]).isCloseTo(111111.11, within(0.01));
    }

    @Test
    void anUndefinedOriginIsNamedAndTheRestIsFound() {
        Result result = TestPlatform.run(Request.of("equilibria", "kar-chakraborty-2009"));
        assertThat(result.value("complete").text()).isEqualTo("false");
        assertThat(result.value("reason").text()).contains("undefined at x = 0, y = 0, z = 0");
        assertThat(result.table("undefined").size()).isEqualTo(1);
        assertThat(result.table("equilibria").numbers("z")).containsExactly(new double[] {0.079882, 0}, within(1e-6));
    }

    private static Table equilibria(Request request) {
        Result result = TestPlatform.run(request);
        assertThat(result.value("complete").text()).isEqualTo("true");
        return result.table("equilibria");
    }

    private static void assertColumn(Table table, String column, double... expected) {
        assertThat(table.numbers(column)).containsExactly(expected, within(1e-10));
    }
}
