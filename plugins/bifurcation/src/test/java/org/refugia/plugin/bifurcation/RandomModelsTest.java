package org.refugia.plugin.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refugia.plugin.bifurcation.Runs.assertNumbers;
import static org.refugia.plugin.bifurcation.Runs.assertPoints;
import static org.refugia.plugin.bifurcation.Runs.points;
import static org.refugia.plugin.bifurcation.Runs.request;
import static org.refugia.plugin.bifurcation.Runs.where;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Table;

class RandomModelsTest {
    private static final int SPECIES = 3;

    @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
    void theUnitsOfStatesTimeAndParameterDoNotMatter(
            @ForAll @IntRange(min = -6, max = 9) int prey,
            @ForAll @IntRange(min = -6, max = 9) int predator,
            @ForAll @IntRange(min = -5, max = 5) int time,
            @ForAll @IntRange(min = -8, max = 8) int parameter) {
        double unit = Math.pow(10, parameter);
        ModelDefinition model = ModelDefinition.builder("rescaled")
                .parameter("p", unit)
                .quantity("u", "x/1e" + prey)
                .quantity("v", "y/1e" + predator)
                .state("x", Math.pow(10, prey), "1e" + time + "*x*(1 - u/(p/" + unit + ") - v/(1 + u))")
                .state("y", Math.pow(10, predator), "1e" + time + "*y*(0.5*u/(1 + u) - 0.2)")
                .build();
        Table points = points(model, "p=" + 0.1 * unit + ":" + 10 * unit);
        assertPoints(points, "branch hopf", 2 * unit / 3, 7 * unit / 3);
    }

    /** With p = P(x), the folds are the roots of P', which are planted. */
    @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
    void findsPlantedFolds(@ForAll long seed) {
        double[] roots = new Random(seed).doubles(3, 0.1, 3).sorted().toArray();
        double sum = roots[0] + roots[1] + roots[2];
        double pairs = roots[0] * roots[1] + roots[0] * roots[2] + roots[1] * roots[2];
        double product = roots[0] * roots[1] * roots[2];
        String rate = "p - 30 - (x^4/4 - " + sum + "*x^3/3 + " + pairs + "*x^2/2 - " + product + "*x)";
        Table points = points(Models.populations(rate), "p=0:100");
        assertThat(Runs.words(points, "type")).containsOnly("fold");
        assertNumbers(Arrays.stream(points.numbers("x")).sorted().toArray(), roots);
    }

    /** The symmetric branch p = (x - 0.2)(1 - x) loses its symmetry where x(1.2 - 2x) = 2q. */
    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void likePatchesHaveOnePitchforkAndNoFoldBesideIt(@ForAll @IntRange(min = 55, max = 79) int dispersal) {
        double q = dispersal / 1000.0;
        double x = 0.3 + Math.sqrt(0.09 - q);
        Table points = points(request(Models.patches(), "p=0:0.3").set("q", q));
        assertPoints(points, "branch fold", (x - 0.2) * (1 - x), 0.16);
    }

    /** Each community's equilibrium is linear in the effort, and meets a smaller one where a member reaches zero. */
    @Property(tries = 15, seed = "4", shrinking = ShrinkingMode.OFF)
    void findsEveryInvasionAmongHarvestedCompetitors(@ForAll long seed) {
        Random random = new Random(seed);
        double[] growth = random.doubles(SPECIES, 0.5, 1.5).toArray();
        double[][] competition = new double[SPECIES][];
        String[] rates = new String[SPECIES];
        for (int i = 0; i < SPECIES; i++) {
            double[] row = random.doubles(SPECIES, 0.1, 1.4).toArray();
            row[i] = 1;
            competition[i] = row;
            rates[i] = IntStream.range(0, SPECIES)
                    .mapToObj(j -> " - " + row[j] + "*" + "xyz".charAt(j))
                    .collect(Collectors.joining("", "xyz".charAt(i) + "*(" + growth[i] + " - p", ")"));
        }
        Table points = points(Models.populations(rates), "p=0:2");
        assertNumbers(
                where(points, "type", "branch", "p"), invasions(growth, MatrixUtils.createRealMatrix(competition)));
        assertThat(where(points, "type", "fold", "p")).isEmpty();
    }

    private static double[] invasions(double[] growth, RealMatrix competition) {
        List<Double> efforts = new ArrayList<>();
        for (int community = 1; community < 1 << SPECIES; community++) {
            int bits = community;
            int[] members = IntStream.range(0, SPECIES)
                    .filter(i -> (bits >> i & 1) == 1)
                    .toArray();
            RealMatrix inverse = MatrixUtils.inverse(competition.getSubMatrix(members, members));
            double[] unfished = inverse.operate(
                    Arrays.stream(members).mapToDouble(i -> growth[i]).toArray());
            double[] loss =
                    inverse.operate(Arrays.stream(members).mapToDouble(i -> 1).toArray());
            for (int k = 0; k < members.length; k++) {
                double effort = unfished[k] / loss[k];
                boolean feasible =
                        IntStream.range(0, members.length).allMatch(j -> unfished[j] - effort * loss[j] > -1e-12);
                if (feasible && effort > 0 && effort < 2) {
                    efforts.add(effort);
                }
            }
        }
        return efforts.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }
}
