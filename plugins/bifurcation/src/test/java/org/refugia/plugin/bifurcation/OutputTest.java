package org.refugia.plugin.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.bifurcation.Models.populations;
import static org.refugia.plugin.bifurcation.Runs.request;
import static org.refugia.plugin.bifurcation.Runs.run;
import static org.refugia.plugin.bifurcation.Runs.where;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.refugia.Request;
import org.refugia.chart.Layer;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Table;

class OutputTest {
    private static void assertRefused(Request request, String words) {
        assertThatThrownBy(() -> TestPlatform.run(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void branchesSpanTheRangeWithinTheBoundsAndCarryTheQuantities() {
        ModelDefinition model = populations("x*(1 - x) - p*x").toBuilder()
                .quantity("harvest", "p*x")
                .build();
        Table branches = run(request(model, "p=0:2")).table("branches");
        double[] efforts = where(branches, "stability", "stable", "p");
        double[] harvests = where(branches, "stability", "stable", "harvest");
        assertThat(efforts).contains(0, 2);
        for (int i = 0; i < efforts.length; i++) {
            assertThat(harvests[i]).isCloseTo(efforts[i] * Math.max(0, 1 - efforts[i]), within(1e-12));
        }
        assertThat(Arrays.stream(branches.numbers("x")).min()).hasValue(0);
        assertThat(Arrays.stream(where(branches, "stability", "unstable", "p"))).allMatch(effort -> effort < 1);
    }

    @Test
    void theDiagramDashesWhatIsUnstableAndMarksThePoints() {
        Result result = run(request(Models.rosenzweigMacArthur(), "p=0.1:3"));
        assertThat(result.chartNames())
                .containsExactlyInAnyOrder("diagram_x", "diagram_y", "period")
                .endsWith("period");
        assertThat(result.chart("diagram_y").layers())
                .allMatch(layer -> !(layer instanceof Layer.Line line)
                        || (line.stroke() == Layer.Stroke.DASHED)
                                == line.label().startsWith("unstable"))
                .extracting(Layer::label)
                .containsOnly(
                        "stable equilibrium", "unstable equilibrium", "stable cycle", "branch point", "Hopf point");
    }

    @Test
    void aModelsNamesGiveWayToTheColumns() {
        ModelDefinition model = ModelDefinition.builder("clash")
                .parameter("type", 0)
                .state("period", 1, "period*(1 - period - type)")
                .build();
        assertThat(run(request(model, "type=0:2")).table("points").columns())
                .startsWith("type", "model_type", "model_period", "period");
    }

    @Test
    void warnsOfWhatItCannotFollow() {
        assertThat(TestPlatform.run(request(populations("0.1*y - p*x*y", "p*x*y - 0.1*y"), "p=0:1"))
                        .warnings())
                .anyMatch(warning -> warning.contains("conserves a total"));
        assertThat(TestPlatform.run(request(populations("if(p < 1, 2, 3) - x"), "p=0:2"))
                        .warnings())
                .anyMatch(warning -> warning.contains("beyond p = 1"));
        assertThat(TestPlatform.run(request(populations("1 - x"), "p=0:2")).warnings())
                .anyMatch(warning -> warning.contains("no rate depends on p"));
    }

    @Test
    void refusesWhatHasNoDiagram() {
        assertRefused(request(populations("sin(t) + p - x"), "p=0:1"), "depends on time");
        assertRefused(request(Models.quota(), "x=0:1"), "names a state");
        assertRefused(request(Models.quota(), "p=0:1", "p=1:2"), "twice");
        assertRefused(request("mondal-2014", "L=5:9", "E=0:1", "K=1:2"), "one or two");
        assertRefused(request(Models.quota(), "p=1,1"), "needs a range");
    }
}
