package org.refugia.plugin.policy.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.refugia.plugin.policy.linear.Staircase.Block;

class StaircaseTest {
    /** One mode doubles at each step and is fixed at the end; the other halves and is fixed at the start. */
    @Test
    void isStableForModesThatGrowAndDecay() {
        int steps = 2000;
        List<Block> blocks = new ArrayList<>();
        List<double[]> sides = new ArrayList<>();
        for (int k = 0; k < steps; k++) {
            List<double[]> rows = new ArrayList<>(List.of(new double[] {-2, 0, 1, 0}, new double[] {0, -0.5, 0, 1}));
            if (k == 0) {
                rows.add(new double[] {0, 1, 0, 0});
            }
            blocks.add(new Block(2, rows));
            sides.add(new double[] {-0.3, 0.35, 0.7});
        }
        blocks.add(new Block(2, List.of(new double[] {1, 0, 0, 0})));
        sides.add(new double[] {0.3});

        double[][] solution = Staircase.of(blocks).orElseThrow().solve(sides);

        for (double[] unknowns : solution) {
            assertThat(unknowns).containsExactly(new double[] {0.3, 0.7}, within(1e-13));
        }
    }

    @Test
    void refusesASingularMatrix() {
        assertThat(Staircase.of(List.of(new Block(2, List.of(new double[] {1, 2}, new double[] {2, 4})))))
                .isEmpty();
    }
}
