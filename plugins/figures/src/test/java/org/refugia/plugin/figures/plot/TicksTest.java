package org.refugia.plugin.figures.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TicksTest {
    @Test
    void ticksAreRoundAndShareTheirDecimals() {
        assertThat(texts(Ticks.of(new Scale("x", -0.52, 1.6, false), 8)))
                .containsExactly("−0.5", "0", "0.5", "1.0", "1.5");
        assertThat(texts(Ticks.of(new Scale("t", 1988, 2021, false), 4)))
                .containsExactly("1990", "2000", "2010", "2020");
    }

    @Test
    void aLargeFactorMovesIntoTheTitleAndIsNeverCutOff() {
        Ticks ticks = Ticks.of(new Scale("biomass of the whole stock", 0, 3e9, false), 3);
        assertThat(texts(ticks)).containsExactly("0", "1", "2", "3");
        assertThat(ticks.titleWithin(120)).startsWith("bio").endsWith("… (×10⁹)");
    }

    @Test
    void aLogarithmicScaleIsMarkedByDecades() {
        assertThat(texts(Ticks.of(new Scale("x", -8, 0, true), 4)))
                .containsExactly("10⁻⁸", "10⁻⁶", "10⁻⁴", "10⁻²", "10⁰");
    }

    @Property(seed = "5", tries = 200)
    void eachTextIsTheValueAtItsPlace(
            @ForAll @IntRange(min = -9000, max = 9000) int low, @ForAll @IntRange(min = 1, max = 9000) int length) {
        Scale scale = new Scale("x", low / 7.0, (low + length) / 7.0, false);
        assertThat(Ticks.of(scale, 8).all()).hasSizeBetween(3, 9).allSatisfy(tick -> {
            assertThat(tick.share()).isBetween(-1e-9, 1 + 1e-9);
            assertThat(scale.share(Double.parseDouble(tick.text().replace('−', '-'))))
                    .isCloseTo(tick.share(), within(1e-9));
        });
    }

    private static List<String> texts(Ticks ticks) {
        return ticks.all().stream().map(Ticks.Tick::text).toList();
    }
}
