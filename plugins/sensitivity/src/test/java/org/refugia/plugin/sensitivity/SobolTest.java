package org.refugia.plugin.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.harness.TestPlatform.run;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** Sobol indices of functions whose indices are known. */
class SobolTest {
    /** A state that grows at the rate of the function, and so equals it at time 1. */
    private static Request function(String text, String distribution, int runs) {
        ModelDefinition model = ModelDefinition.builder("function")
                .parameter("a", 0)
                .parameter("b", 0)
                .parameter("c", 0)
                .state("y", 100, text)
                .build();
        Request request = Request.of("sensitivity", model).option("until", "1").option("runs", Integer.toString(runs));
        for (String name : new String[] {"a", "b", "c"}) {
            request = request.option("uncertain", name + "=" + distribution);
        }
        return request;
    }

    /** Each estimate must be within two of its half-widths, which is four standard errors, of the truth. */
    private static void assertIndices(Result result, String kind, double widest, double... expected) {
        Table table = result.table("sobol");
        for (int i = 0; i < expected.length; i++) {
            double width = table.numbers(kind + "_high")[i] - table.numbers(kind + "_low")[i];
            assertThat(width).isLessThan(widest);
            assertThat(table.numbers(kind)[i]).as("%s %d", kind, i).isCloseTo(expected[i], within(width + 1e-9));
        }
    }

    @Test
    void matchesTheIshigamiFunction() {
        Result result =
                run(function("sin(a) + 7*sin(b)^2 + 0.1*c^4*sin(a)", "uniform(-3.14159265359,3.14159265359)", 20_000));
        double alone = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
        double joint = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
        double whole = alone + 49.0 / 8 + joint;
        assertIndices(result, "first_order", 0.04, alone / whole, 49.0 / 8 / whole, 0);
        assertIndices(result, "total", 0.04, (alone + joint) / whole, 49.0 / 8 / whole, joint / whole);
        assertThat(result.chart("sobol_y").layers()).hasSize(2);
    }

    @Test
    void matchesSobolsGFunction() {
        Result result =
                run(function("abs(4*a - 2)*(abs(4*b - 2) + 1)/2*(abs(4*c - 2) + 9)/10", "uniform(0,1)", 20_000));
        double[] parts = {1 / 3.0, 1 / 12.0, 1 / 300.0};
        double product = (1 + parts[0]) * (1 + parts[1]) * (1 + parts[2]);
        assertIndices(
                result,
                "first_order",
                0.04,
                Arrays.stream(parts).map(v -> v / (product - 1)).toArray());
        assertIndices(
                result,
                "total",
                0.04,
                Arrays.stream(parts)
                        .map(v -> v * product / (1 + v) / (product - 1))
                        .toArray());
    }

    @Test
    void theIntervalsCoverTheTruthNineteenTimesInTwenty() {
        SplittableRandom random = new SplittableRandom(1);
        int firstCovered = 0;
        int totalCovered = 0;
        for (int trial = 0; trial < 1000; trial++) {
            SobolEstimator estimator = new SobolEstimator(1);
            for (int n = 0; n < 500; n++) {
                double other = 1e6 + 2 * random.nextGaussian();
                double own = random.nextGaussian();
                estimator.add(
                        new double[] {random.nextGaussian() + other, own + 1e6 + 2 * random.nextGaussian(), own + other
                        });
            }
            estimator.finish();
            firstCovered += estimator.firstOrder(0).low() < 0.2
                            && 0.2 < estimator.firstOrder(0).high()
                    ? 1
                    : 0;
            totalCovered +=
                    estimator.total(0).low() < 0.2 && 0.2 < estimator.total(0).high() ? 1 : 0;
        }
        assertThat(firstCovered).isBetween(925, 975);
        assertThat(totalCovered).isBetween(925, 975);
    }

    @Test
    void theSeedFixesTheResultWhateverTheThreads() {
        Request request = function("a*b + c", "normal(0,1)", 3000);
        double[] alone = run(request.option("threads", "1")).table("sobol").numbers("first_order");
        assertThat(run(request.option("threads", "3")).table("sobol").numbers("first_order"))
                .isEqualTo(alone);
        assertThat(run(request.option("seed", "2")).table("sobol").numbers("first_order"))
                .isNotEqualTo(alone);
    }

    @Test
    void saysWhatIsConstantOrUndefined() {
        Result result =
                run(function("1", "uniform(-0.1,1)", 200).option("output", "y").option("output", "sqrt(a)"));
        assertThat(result.table("sobol").numbers("total")[0]).isNaN();
        assertThat(result.notes()).anyMatch(note -> note.contains("y does not vary"));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("sqrt(a) use only"));
    }

    @Test
    void studiesTheLongRunOrAnotherAnalyzer() {
        ModelDefinition model = ModelDefinition.builder("stock")
                .parameter("K", 10)
                .parameter("c", 2)
                .parameter("E", 0.5)
                .state("x", 1, "x*(1 - x/K) - E*x")
                .fishery(Fishery.of(Effort.of("E")).withRent("E*(x - c)"))
                .build();
        Request request = Request.of("sensitivity", model)
                .option("uncertain", "K=uniform(9,11)")
                .option("uncertain", "c=uniform(1,2)")
                .option("output", "x")
                .option("runs", "150");
        assertIndices(run(request), "total", 0.4, 1, 0);
        assertIndices(run(request.option("of", "optimum")), "total", 0.4, 0.8, 0.2);
    }
}
