package org.refugia.plugin.xppaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refugia.harness.TestPlatform;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.model.Timing;
import org.refugia.result.Table;

class OdeWriterTest {
    private static final Timing SHORT =
            new Timing(0, OptionalDouble.empty(), OptionalDouble.of(3.1), OptionalDouble.of(3.1));
    private static final ModelDefinition AWKWARD = ModelDefinition.builder("awkward")
            .title("Ends in a backslash \\\nx'=1 [1..9]")
            .parameter("σ", 0.5)
            .parameter("K", 3)
            .parameter("k", -2)
            .parameter("a_very_long_name", 1.5)
            .parameter("exp", 2)
            .state(State.of("x", "K/2", "-x^2*σ + 2^exp^-1 - -late + (k < 0 and not x == 9) + mod(t, k)/K + ceil(σ)"))
            .state("T", 1, "if(x != 1 or k > 0, a_very_long_name, 0) - T/(K*σ)" + " + x/1000".repeat(300))
            .quantity("late", "early*sin(π*t)")
            .quantity("early", "1 + 1 < 3")
            .event(new Event(new Event.Every("1", "0"), Map.of("x", "x/2", "T", "T + x")))
            .event(new Event(new Event.At("K/2"), Map.of("x", "x + early")))
            .event(new Event(new Event.When("T > 4"), Map.of("T", "1")))
            .build();

    static List<ModelDefinition> models() {
        List<ModelDefinition> models = new ArrayList<>(TestPlatform.refugia().models());
        models.add(AWKWARD);
        return models;
    }

    private static String write(ModelDefinition model, List<String> losses) {
        return OdeWriter.write(TestPlatform.refugia().compile(model), losses::add);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("models")
    void whatIsWrittenReadsBackWithTheSameTrajectory(ModelDefinition original) {
        ModelDefinition model = original.toBuilder().timing(SHORT).build();
        String text = write(model, new ArrayList<>());
        assertThat(text.lines()).allSatisfy(line -> assertThat(line.length()).isLessThan(1000));
        ModelDefinition back = OdeFiles.read(text);
        Table expected = OdeFiles.trajectory(model);
        Table actual = OdeFiles.trajectory(back);
        for (int i = 0; i < model.states().size(); i++) {
            double end = OdeFiles.last(expected, model.states().get(i).name());
            assertThat(OdeFiles.last(actual, back.states().get(i).name())).isCloseTo(end, within(1e-6 * Math.abs(end)));
        }
        assertThat(back.presets()).hasSameSizeAs(model.presets());
    }

    @Test
    void whatIsLostIsSaid() {
        List<String> losses = new ArrayList<>();
        write(AWKWARD, losses);
        assertThat(String.join("\n", losses))
                .contains("σ is sigma", "k is k_2", "T is T_2", "exp is exp_2", "initial values", "min");
    }

    @Test
    void aSwapIsRefused() {
        ModelDefinition swap = AWKWARD.toBuilder()
                .event(new Event(new Event.At("1"), Map.of("x", "T", "T", "x")))
                .build();
        assertThatThrownBy(() -> write(swap, new ArrayList<>())).hasMessageContaining("from each other");
    }
}
