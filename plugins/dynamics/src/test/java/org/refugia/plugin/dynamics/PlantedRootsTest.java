package org.refugia.plugin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.EquilibriumSearch;
import org.refugia.internal.numerics.roots.Face;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;

/** Random systems whose roots are known, with each state and time in units of its own. */
class PlantedRootsTest {
    /** Mixtures of the polynomials {@code Π (x_j - r_jk)} vanish exactly on the grid of their roots. */
    @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
    void provesAGridOfRoots(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int size) {
        Random random = new Random(seed);
        double[] units = units(random, size);
        List<double[]> roots = new ArrayList<>(List.of(new double[size]));
        List<String> polynomials = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            int state = j;
            double[] own = {random.nextBoolean() ? 0 : 0.3 * random.nextDouble(), 1 + random.nextDouble(), -1};
            polynomials.add(Arrays.stream(own)
                    .mapToObj(root -> "(x" + state + "/" + units[state] + " - " + root + ")")
                    .collect(Collectors.joining("*")));
            List<double[]> grid = new ArrayList<>();
            for (double[] root : roots) {
                for (int k = 0; k < 2; k++) {
                    grid.add(root.clone());
                    grid.get(grid.size() - 1)[j] = own[k] * units[j];
                }
            }
            roots = grid;
        }
        String[] rates = new String[size];
        for (int i = 0; i < size; i++) {
            int row = i;
            rates[i] = IntStream.range(0, size)
                    .mapToObj(j -> (j == row ? -2 : random.nextDouble(-0.9, 0.9)) + "*" + polynomials.get(j))
                    .collect(Collectors.joining(" + "));
        }
        assertProven(model(random, units, rates), roots, units);
    }

    /** A Lotka-Volterra community has one candidate for each set of species, from a linear system. */
    @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
    void findsEveryCommunity(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int size) {
        Random random = new Random(seed);
        double[] units = units(random, size);
        double[] effects = random.doubles((long) size * size, 0.1, 1.5).toArray();
        String[] rates = new String[size];
        for (int i = 0; i < size; i++) {
            int row = i;
            rates[i] = IntStream.range(0, size)
                    .mapToObj(j -> effects[row * size + j] + "*x" + j + "/" + units[j])
                    .collect(Collectors.joining(" - ", "x" + i + "/" + units[i] + "*(1 - ", ")"));
        }
        ModelDefinition model = model(random, units, rates);
        List<double[]> roots = communities(effects, units);
        assertProven(model, roots, units);
        assertSame(TestPlatform.analyze(model, analysis -> EquilibriumSearch.find(analysis.system())), roots, units);
    }

    private static List<double[]> communities(double[] effects, double[] units) {
        List<double[]> roots = new ArrayList<>();
        for (long absent = 0; absent < 1L << units.length; absent++) {
            int[] present = Face.free(BitSet.valueOf(new long[] {absent}), units.length);
            double[] levels = IntStream.of(present).mapToDouble(i -> 1).toArray();
            Lu lu = new Lu(present.length);
            lu.factor(Vectors.submatrix(effects, units.length, present));
            lu.solve(levels);
            double[] root = new double[units.length];
            IntStream.range(0, present.length).forEach(k -> root[present[k]] = levels[k] * units[present[k]]);
            if (IntStream.of(present).allMatch(i -> root[i] > 0)) {
                roots.add(root);
            }
        }
        return roots;
    }

    private static double[] units(Random random, int size) {
        return random.doubles(size, -6, 9)
                .map(exponent -> Math.pow(10, exponent))
                .toArray();
    }

    private static ModelDefinition model(Random random, double[] units, String[] rates) {
        double tempo = Math.pow(10, random.nextDouble(-5, 5));
        return Models.flow(IntStream.range(0, units.length)
                .mapToObj(i -> "x" + i + " = " + 0.7 * units[i] + ": " + tempo * units[i] + "*(" + rates[i] + ")")
                .toArray(String[]::new));
    }

    private static void assertProven(ModelDefinition model, List<double[]> roots, double[] units) {
        Result result = Models.equilibria(model);
        assertThat(result.value("reason").text()).isEmpty();
        List<double[]> found = new ArrayList<>();
        result.table("equilibria")
                .rows()
                .forEach(row -> found.add(IntStream.range(0, units.length)
                        .mapToDouble(i -> row.get(i + 1).number())
                        .toArray()));
        assertSame(found, roots, units);
    }

    private static void assertSame(List<double[]> found, List<double[]> roots, double[] units) {
        assertThat(found).hasSameSizeAs(roots);
        roots.forEach(root -> assertThat(found).anyMatch(point -> Vectors.scaledDistance(point, root, units) < 1e-10));
    }
}
