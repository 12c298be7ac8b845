package org.refugia.internal.numerics.portrait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refugia.chart.Point;

class ZeroContourTest {
    private static final Window WINDOW = new Window(0, 4, 0, 4);

    @Test
    void joinsACircleIntoOneClosedCurve() {
        List<Point> curve = ZeroContour.of(p -> Math.hypot(p.x() - 2, p.y() - 2) - 1.01, WINDOW);
        assertThat(curve).containsOnlyOnce(Point.GAP).endsWith(curve.get(0), Point.GAP);
        assertThat(curve.subList(0, curve.size() - 1))
                .hasSizeGreaterThan(100)
                .allSatisfy(p -> assertThat(Math.hypot(p.x() - 2, p.y() - 2)).isCloseTo(1.01, within(1e-7)));
    }

    @Test
    void drawsAnAxisThatIsAZero() {
        assertThat(ZeroContour.of(p -> p.x() * (1 + p.y()), WINDOW))
                .containsExactly(Point.of(0, 0), Point.of(0, 4), Point.GAP);
    }

    @Test
    void takesNoPoleForAZero() {
        assertThat(ZeroContour.of(p -> 1 / (p.x() - 1.01), WINDOW)).containsOnly(Point.GAP);
    }
}
