package org.refugia.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refugia.chart.Point;

class CurveFindingTest {
    private static List<Point> curve(double... values) {
        return Point.zip(new double[] {1, 2, 3, 4}, values);
    }

    @Test
    void aTrendNamesTheStretchThatBreaksIt() {
        assertThat(Finding.rising(curve(0, 1, 1, 2)).verdict()).isEqualTo(Verdict.REPRODUCED);
        assertThat(Finding.rising(curve(1, 1, 1, 1)).verdict()).isEqualTo(Verdict.CONTRADICTED);
        assertThat(Finding.rising(curve(0, 1, Double.NaN, 2)).verdict()).isEqualTo(Verdict.CANNOT_BE_CHECKED);
        Finding humped = Finding.falling(curve(1, 2, 3, 0));
        assertThat(humped.verdict()).isEqualTo(Verdict.CONTRADICTED);
        assertThat(humped.computed()).isEqualTo("1 at 1, 3 at 3");
    }

    @Test
    void oneFormulaThatFailsDecides() {
        Finding right = Finding.formula(2e-9, 2.0000001e-9);
        assertThat(Finding.all(List.of(right, right)).verdict()).isEqualTo(Verdict.REPRODUCED);
        assertThat(Finding.all(List.of(right, Finding.formula(2e-9, 2.001e-9))).verdict())
                .isEqualTo(Verdict.CONTRADICTED);
        assertThat(Finding.formula(1, Double.NaN).verdict()).isEqualTo(Verdict.CONTRADICTED);
    }
}
