package org.refugia.plugin.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.plugin.bifurcation.Models.signed;
import static org.refugia.plugin.bifurcation.Runs.assertNumbers;
import static org.refugia.plugin.bifurcation.Runs.assertPoints;
import static org.refugia.plugin.bifurcation.Runs.request;
import static org.refugia.plugin.bifurcation.Runs.run;
import static org.refugia.plugin.bifurcation.Runs.where;
import static org.refugia.plugin.bifurcation.Runs.words;

import org.junit.jupiter.api.Test;
import org.refugia.result.Result;
import org.refugia.result.Table;

class CyclesTest {
    /** With these, x and y circle at radius √p with period 2π. */
    private static final String X = "x*(p - x^2 - y^2) - y";

    private static final String Y = "y*(p - x^2 - y^2) + x";

    @Test
    void subcriticalCyclesTurnStableAtTheirFold() {
        Result result = run(request(Models.bautin(), "p=-1,-0.16,0.1"));
        assertThat(words(result.table("cycle_points"), "type")).containsExactly("cycle-fold");
        assertNumbers(result.table("cycle_points").numbers("p"), -0.25);
        Table cycles = result.table("cycles");
        assertThat(words(cycles, "stability")).containsExactly("unstable", "stable", "stable");
        assertNumbers(cycles.numbers("max_x"), Math.sqrt(0.2), Math.sqrt(0.8), Math.sqrt(0.5 + Math.sqrt(0.35)));
        assertNumbers(cycles.numbers("period"), 2 * Math.PI, 2 * Math.PI, 2 * Math.PI);
        assertThat(cycles.numbers("multiplier")[0]).isCloseTo(Math.exp(2 * Math.PI * 0.24), within(1e-7));
        assertThat(words(result.table("cycle_ends"), "end")).containsExactly("hopf", "range");
    }

    /** In a frame that turns at half the cycle's speed, (z, w) has the exponents -0.5 ± √p. */
    @Test
    void locatesAPeriodDoublingAndFollowsTheDoubledCycles() {
        String damping = "(-0.5 - z^2 - w^2)";
        Result result = run(request(
                signed(X, Y, damping + "*z + x*z + y*w - w/2", damping + "*w + y*z - x*w + z/2"), "p=-0.1,0.49,0.5"));
        assertThat(words(result.table("cycle_points"), "type")).containsExactly("period-doubling");
        assertNumbers(result.table("cycle_points").numbers("p"), 0.25);
        Table cycles = result.table("cycles");
        assertThat(words(cycles, "stability")).containsExactly("unstable", "unstable", "stable", "stable");
        assertNumbers(where(cycles, "stability", "stable", "period"), 4 * Math.PI, 4 * Math.PI);
        assertThat(cycles.numbers("max_z")[2]).isCloseTo(Math.sqrt(0.2), within(1e-7));
    }

    @Test
    void locatesATorusBifurcation() {
        String growth = "(x^2 + y^2 - 0.3)";
        Table points = run(request(signed(X, Y, growth + "*z - 0.3*w - z^3", growth + "*w + 0.3*z"), "p=-0.1:0.35"))
                .table("cycle_points");
        assertThat(words(points, "type")).containsExactly("torus");
        assertNumbers(points.numbers("p"), 0.3);
    }

    @Test
    void anInvasionOfACycleIsNoFold() {
        Table points = run(request(signed(X, Y, "z*(x^2 + y^2 - 0.3 - z^2)"), "p=-0.1:0.5"))
                .table("cycle_points");
        assertThat(words(points, "type")).containsOnly("cycle-branch");
        assertThat(points.numbers("p")[0]).isCloseTo(0.3, within(1e-8));
    }

    /** The homoclinic explosion of the Lorenz system is at 13.9265574. */
    @Test
    void endsAtAHomoclinicOrbitWithoutFalseFolds() {
        Result result = run(request(Models.lorenz(), "p=2:26"));
        assertThat(where(result.table("cycle_ends"), "end", "homoclinic", "p"))
                .containsExactly(new double[] {13.9265574, 13.9265574}, within(1e-6));
        assertThat(result.table("cycle_points").size()).isZero();
        assertThat(result.notes()).anyMatch(note -> note.contains("saddles"));
    }

    @Test
    void aFamilyBetweenTwoHopfPointsIsFollowedOnceThroughItsCanards() {
        Result result = run(request(signed("x - x^3/3 - y + p", "0.08*(x + 0.7 - 0.8*y)"), "p=0:2"));
        assertThat(words(result.table("cycle_ends"), "end")).containsExactly("hopf", "hopf");
        double[] folds = where(result.table("cycle_points"), "type", "cycle-fold", "p");
        assertThat(folds).hasSize(2);
        assertThat(folds[0] + folds[1]).as("the model's symmetry").isCloseTo(1.75, within(1e-8));
    }

    @Test
    void keepsThePreyPositiveFarBelowRounding() {
        Table cycles = run(request(Models.rosenzweigMacArthur(), "p=1,25")).table("cycles");
        assertThat(cycles.numbers("min_x")[0]).isPositive().isLessThan(1e-20);
        assertThat(cycles.numbers("max_x")[0]).isBetween(20.0, 25.0);
    }

    @Test
    void findsCyclesThatWereBornOutsideTheRange() {
        Result result = run(request(signed(X, Y), "p=1,2,4"));
        assertPoints(result.table("points"), "");
        assertNumbers(result.table("cycles").numbers("max_x"), 1, Math.sqrt(2), 2);
        assertThat(words(result.table("cycle_ends"), "end")).containsExactly("range", "range");
    }

    /** On the unit circle θ' = p - cos θ, so the period is 2π/√(p² - 1). */
    @Test
    void endsWhereAFoldAppearsOnTheCycle() {
        Result result =
                run(request(signed("x*(1 - x^2 - y^2) - y*(p - x)", "y*(1 - x^2 - y^2) + x*(p - x)"), "p=0.5,1.25,2"));
        assertPoints(result.table("points"), "fold", 1);
        assertNumbers(result.table("cycles").numbers("period"), 2 * Math.PI / 0.75, 2 * Math.PI / Math.sqrt(3));
        assertThat(where(result.table("cycle_ends"), "end", "infinite-period", "p"))
                .containsExactly(new double[] {1}, within(1e-4));
    }
}
