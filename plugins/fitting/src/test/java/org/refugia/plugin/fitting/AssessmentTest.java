package org.refugia.plugin.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.refugia.harness.TestPlatform.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** Stock assessments on simulated catches and indices. */
class AssessmentTest extends FitFixture {
    private static final int YEARS = 30;

    private static ModelDefinition.Builder surplus() {
        return model().discrete()
                .parameter(positive("r", 0.1))
                .parameter(positive("K", 100))
                .parameter(positive("q", 1))
                .parameter(positive("C", 0))
                .state(State.of("B", "K", "B + r*B*(1 - B/K) - C"));
    }

    private static double landings(int year) {
        return year < 15 ? 6e4 + 4e3 * year : 4e4;
    }

    private static double[] biomass() {
        double[] biomass = new double[YEARS];
        biomass[0] = 1e6;
        for (int i = 1; i < YEARS; i++) {
            biomass[i] = biomass[i - 1] * (1.3 - 0.3 * biomass[i - 1] / 1e6) - landings(i - 1);
        }
        return biomass;
    }

    /** The index is in a file of its own, begins late, runs backwards and has gaps. */
    private Request assessment(double noise) {
        Random random = new Random(1);
        String index = data(
                "cpue;Year",
                YEARS - 3,
                k -> (k % 7 == 3 ? "NA" : 2e-6 * biomass()[YEARS - 1 - k] * Math.exp(noise * random.nextGaussian()))
                        + ";" + (2019 - k));
        return fit(surplus(), index, "CPUE=q*B", "r,K,q")
                .option("data", data("year,catch", YEARS, i -> (1990 + i) + "," + landings(i)))
                .option("input", "C=catch")
                .option("error", "lognormal");
    }

    @Test
    void recoversTheTruthFromAStartThatEmptiesTheStock() {
        Result result = run(assessment(0));
        assertThat(result.number("r")).isCloseTo(0.3, withinPercentage(1e-5));
        assertThat(result.number("K")).isCloseTo(1e6, withinPercentage(1e-5));
        assertThat(result.number("q")).isCloseTo(2e-6, withinPercentage(1e-5));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void everySeedFindsOneFitWhoseIntervalsHoldTheTruth() {
        Request request = assessment(0.05);
        Result result = run(request);
        assertThat(run(request.option("seed", "7")).number("rss")).isCloseTo(result.number("rss"), within(1e-10));
        double[] truth = {0.3, 1e6, 2e-6};
        for (int j = 0; j < truth.length; j++) {
            assertThat(truth[j])
                    .isBetween(
                            result.table("estimates").numbers("lower")[j],
                            result.table("estimates").numbers("upper")[j]);
        }
        assertThat(result.table("data").column("sha256"))
                .hasSize(2)
                .allMatch(hash -> hash.text().length() == 64);
    }

    @Test
    void savesAModelThatOtherAnalysesCanUse() {
        String file = folder.resolve("fitted.toml").toString();
        Result result = run(assessment(0).option("save", file));
        CompiledSystem saved =
                TestPlatform.refugia().compile(TestPlatform.refugia().model(file));
        assertThat(saved.parameterValues())
                .containsExactly(result.number("r"), result.number("K"), result.number("q"), 0);
        assertThat(saved.initialState()).containsExactly(result.number("K"));
        assertThat(saved.definition().timing().start()).isZero();
        assertThat(saved.definition().presets().get(0).initial().get("B"))
                .isCloseTo(biomass()[YEARS - 1], withinPercentage(1e-4));
    }

    @Test
    void anInputHoldsFromItsRowToTheNext() {
        String data = data("t,effort,y\n0.5,1,1\n1.5,3," + Math.exp(-0.2) + "\n2,,\n4,0," + Math.exp(-1.7) + "\n6,9,"
                + Math.exp(-1.7));
        ModelDefinition.Builder model =
                model().parameter("q", 1).parameter("E", 0).state("x", 1, "-q*E*x");
        Result result =
                run(fit(model, data, "y=x", "q").option("input", "E=effort").option("starts", "2"));
        assertThat(result.number("q")).isCloseTo(0.2, within(1e-7));
        assertThat(result.warnings()).singleElement().asString().contains(".csv:4", "gap");
    }

    @Test
    void neverSavesOverTheModelThatIsFitted() throws IOException {
        String text = "# My notes\n[parameters]\nk = 1\n[states]\nx = { initial = 0, rate = \"k\" }\n";
        Path model = Files.writeString(folder.resolve("mine.toml"), text);
        Request request = Request.of("fit", model.toString())
                .option("data", data("t,y\n0,0\n1,2\n2,4.1"))
                .option("observe", "y=x")
                .option("estimate", "k");
        refuses(request.option("save", folder.resolve("./mine.toml").toString()), "would overwrite the model");
        assertThat(model).hasContent(text);
    }

    @Test
    void warnsOfAYearThatAYearlyInputLeavesOut() {
        String data = data("year,catch,y", 10, i -> (1990 + i + i / 5) + ",1," + (i + i / 5));
        ModelDefinition.Builder model =
                model().parameter("k", 2).parameter("C", 0).state("x", 0, "k*C");
        Result result =
                run(fit(model, data, "y=x", "k").option("input", "C=catch").option("starts", "2"));
        assertThat(result.number("k")).isCloseTo(1, within(1e-7));
        assertThat(result.warnings()).singleElement().asString().contains(".csv:6", "between 1994 and 1996");
    }

    @Test
    void refusesAMistypedYearThatWouldTakeMillionsOfSteps() {
        refuses(fit(surplus(), data("year,cpue\n1990,2\n1991,3\n1992000,3"), "cpue=B", "r"), ".csv:4");
    }

    @Test
    void refusesWhatCannotBeFitted() {
        String data = data("year,catch,cpue\n1,5,2\n2,-1,0\n3,5,1");
        refuses(fit(surplus(), data, "cpeu=B", "r"), "did you mean 'cpue'");
        refuses(fit(surplus(), data, "cpue=B", "k"), "did you mean 'K'");
        refuses(fit(surplus(), data, "cpue=B", "r,K,q"), "too few");
        refuses(fit(surplus(), data, "cpue=B", "r").option("error", "lognormal"), ".csv:3");
        refuses(fit(surplus(), data, "cpue=B", "r").option("input", "C=catch"), ".csv:3");
        refuses(fit(surplus(), data, "cpue=B", "r").option("bounds", "r=2:1"), "nothing to estimate");
        refuses(fit(surplus(), data, "cpue=B", "r").option("save", data), "--save");
        refuses(fit(surplus(), data("t,cpue\n1,2\n2.5,3"), "cpue=B", "r"), "steps of 1");
        assertThatThrownBy(() -> run(fit(surplus(), data, "cpue=ln(-B)", "r").option("starts", "2")))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("the prediction for 'cpue' at t = 1 is nan");
    }

    private static void refuses(Request request, String words) {
        assertThatThrownBy(() -> run(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
