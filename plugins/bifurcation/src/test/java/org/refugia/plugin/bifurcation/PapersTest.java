package org.refugia.plugin.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refugia.plugin.bifurcation.Runs.assertNumbers;
import static org.refugia.plugin.bifurcation.Runs.assertPoints;
import static org.refugia.plugin.bifurcation.Runs.points;
import static org.refugia.plugin.bifurcation.Runs.request;
import static org.refugia.plugin.bifurcation.Runs.run;
import static org.refugia.plugin.bifurcation.Runs.words;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.refugia.result.Result;
import org.refugia.result.Table;

class PapersTest {
    @Test
    void mondalHasOneHopfPointWithStableCyclesBelowIt() {
        Result result = run(request("mondal-2014", "L=5,20,400"));
        Table points = result.table("points");
        assertPoints(points, "hopf", 49.95456273669006);
        assertNumbers(points.numbers("z"), 346.1298448881764);
        assertNumbers(points.numbers("period"), 126.83747892137366);
        assertThat(words(points, "criticality")).containsExactly("supercritical");
        assertThat(result.chartNames()).as("the state that swings most").startsWith("diagram_x");
        Table cycles = result.table("cycles");
        assertThat(cycles.numbers("L")).containsExactly(20, 5);
        assertThat(cycles.numbers("period")[0]).isCloseTo(146.257, Offset.offset(5e-4));
        assertThat(words(cycles, "stability")).containsOnly("stable");
    }

    @Test
    void mondalWithPredatorHarvestCyclesLonger() {
        Table points = points(request("mondal-2014", "L=5:400").set("q1", 0));
        assertPoints(points, "hopf", 199.21375208753653);
        assertNumbers(points.numbers("period"), 77.05527624463578);
    }

    @Test
    void cyclesTooDeepToContinueAreNotedAndRaiseNoDoubt() {
        Result result = run(request("mondal-2014-no-reserve", "E=0:60"));
        assertThat(words(result.table("cycle_ends"), "end")).containsExactly("hopf", "near-extinction");
        assertThat(result.notes()).anyMatch(note -> note.contains("falls too low"));
    }

    @Test
    void stocksCollapseAtTheirCriticalEfforts() {
        assertPoints(points(request("kar-matsuda-2008", "E=0:20")), "branch", 35.0 / 3);
        assertPoints(points(request("christou-idels-2012", "E=0:15")), "branch", 29.0 / 3);
    }

    @Test
    void karChakrabortyVanishesIntoZeroOverZeroOnce() {
        Result result = run(request("kar-chakraborty-2009", "E=0:2"));
        assertPoints(result.table("points"), "branch", 1);
        assertThat(result.table("points").numbers("z")).containsExactly(0);
        assertThat(result.table("branches").numbers("branch")).containsOnly(1, 2);
        assertThat(result.notes()).anyMatch(note -> note.contains("no derivative"));
    }

    /** The tilapia reserve empties at φ = γ - σ, under each of 3 states of the tilapia and 5 of the perch. */
    @Test
    void umarMusaLosesAReserveOnFifteenBranches() {
        Table points = points(request("umar-musa-2017", "phi1=0:1"));
        assertThat(words(points, "type")).hasSize(15).containsOnly("branch");
        for (double parameter : points.numbers("phi1")) {
            assertThat(parameter).isCloseTo(0.8, Offset.offset(1e-10));
        }
    }
}
