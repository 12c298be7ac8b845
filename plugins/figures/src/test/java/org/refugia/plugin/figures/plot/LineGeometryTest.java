package org.refugia.plugin.figures.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.refugia.chart.Point;
import org.refugia.plugin.figures.drawing.Spot;

class LineGeometryTest {
    @Test
    void aLineIsCutWhereItLeavesAndAtEachGap() {
        List<List<Point>> pieces = Clipping.line(
                List.of(Point.of(0, 0.5), Point.of(0.5, 1.5), Point.of(1, 0.5), Point.GAP, Point.of(0.2, 0.2)));
        assertThat(pieces).extracting(List::size).containsExactly(2, 2, 1);
        assertThat(pieces.get(0).get(1).x()).isCloseTo(0.25, within(1e-5));
        assertThat(pieces.get(1).get(0).x()).isCloseTo(0.75, within(1e-5));
    }

    @Test
    void aSingleSpikeAmongManyPointsSurvivesThinning() {
        List<Spot> line = IntStream.range(0, 50_000)
                .mapToObj(i -> new Spot(i / 100.0, i == 31_337 ? 5 : 200))
                .toList();
        assertThat(Thinning.simplified(line)).contains(line.get(31_337)).hasSizeLessThan(110);
    }

    @Test
    void aDashedLineIsNotDrawnOverAnother() {
        Ink ink = new Ink();
        List<Spot> first = List.of(new Spot(0, 50), new Spot(100, 50));
        assertThat(ink.dashed(List.of(first))).containsExactly(first);
        List<List<Spot>> rest = ink.dashed(List.of(List.of(new Spot(41, 50), new Spot(200, 50))));
        assertThat(rest).hasSize(1);
        assertThat(rest.get(0).get(0).x()).isCloseTo(100, within(3.0));
    }

    @Property(seed = "6", tries = 20)
    void aThinnedLineStaysWithinATenthOfAUnit(@ForAll long seed) {
        Random random = new Random(seed);
        List<Spot> walk = Stream.iterate(
                        new Spot(0, 0), at -> at.plus(random.nextGaussian() / 9, random.nextGaussian() / 9))
                .limit(600)
                .toList();
        List<Spot> thinned = Thinning.simplified(walk);
        assertThat(thinned).hasSizeLessThan(walk.size());
        assertThat(walk)
                .allMatch(spot -> IntStream.range(1, thinned.size())
                        .anyMatch(i -> Thinning.distance(spot, thinned.get(i - 1), thinned.get(i)) <= 0.1));
    }
}
