package org.refugia.plugin.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.model.ModelDefinition;
import org.refugia.system.Arrival;
import org.refugia.system.Simulator;
import org.refugia.system.Tolerances;

/** The short cuts against plain, long simulation, on a model that can collapse, rest, or cycle, in random units. */
class LongRunTest {
    private static final ModelDefinition DEPENSATION = Models.builder(
                    "x = x0*u: w*x*((x/u - a)*(1 - x/u) - y/v/(1 + h*x/u))", "y = y0*v: w*y*(x/u/(1 + h*x/u) - m)")
            .parameter("u", 1)
            .parameter("v", 1)
            .parameter("w", 1)
            .parameter("a", 0)
            .parameter("h", 0)
            .parameter("m", 0)
            .parameter("x0", 0)
            .parameter("y0", 0)
            .build();

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void aLongSimulationEndsWhereTheSearchSays(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values = {
            Math.pow(10, random.nextDouble(-4, 9)),
            Math.pow(10, random.nextDouble(-4, 9)),
            Math.pow(10, random.nextDouble(-3, 3)),
            random.nextDouble(-0.3, 0.3),
            random.nextDouble(0, 1),
            random.nextDouble(0.25, 0.7),
            random.nextDouble(0.05, 1.2),
            random.nextDouble(0, 0.2)
        };
        TestPlatform.analyze(DEPENSATION, analysis -> {
            var system = analysis.system().withParameterValues(values);
            Ending ending = AttractorSearch.with(analysis.simulator()).find(system);
            Simulator exact = analysis.simulator().withTolerances(new Tolerances(1e-10, 1e-200));
            Arrival late = exact.run(system, 0, 1e4 / values[2]);
            assertThat(ending.warnings()).isEmpty();
            for (int i = 0; i < 2; i++) {
                double slack = 0.03 * values[i];
                assertThat(late.state()[i])
                        .isBetween(
                                ending.extent().min()[i] - slack,
                                ending.extent().max()[i] + slack);
            }
            if (ending.attractor() instanceof Attractor.Cycle cycle) {
                double again = exact.run(late.system(), 0, cycle.period()).state()[0];
                assertThat(again).isCloseTo(late.state()[0], within(1e-3 * values[0]));
            }
            return ending;
        });
    }
}
