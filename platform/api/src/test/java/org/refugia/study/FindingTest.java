package org.refugia.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.17    | 0.173823  | REPRODUCED
            0.58    | 0.585619  | REPRODUCED
            −0.58   | -0.585619 | REPRODUCED
            0.580   | 0.585619  | CLOSE
            0.18    | 0.173823  | CLOSE
            0.4044  | 0.403491  | CLOSE
            0.17    | 0.393574  | CONTRADICTED
            1       | 1.9       | CONTRADICTED
            0       | 1e-12     | REPRODUCED
            0.5     | 0         | CONTRADICTED
            23,859  | 23859.2   | REPRODUCED
            23,359  | 23859.2   | CONTRADICTED
            2.0e10  | 2.04e10   | REPRODUCED
            2.0e10  | 194137    | CONTRADICTED
            15.57   | NaN       | CONTRADICTED
            """)
    void thePrintedPrecisionDecides(String printed, double computed, Verdict verdict) {
        assertThat(Finding.compare(printed, computed).verdict()).isEqualTo(verdict);
    }

    @Property(seed = "3", tries = 200)
    void aNumberReproducesItsOwnRounding(@ForAll int numerator, @ForAll @IntRange(max = 8) int decimals) {
        double number = numerator / 7919.0;
        String printed = String.format(Locale.ROOT, "%." + decimals + "f", number);
        assertThat(Finding.compare(printed, number).verdict()).isEqualTo(Verdict.REPRODUCED);
    }

    @Test
    void theWorstNumberDecidesAndNamesAreNoNumbers() {
        Finding finding = Finding.compare("x1 = 0.17, x_2 = 0.58", 0.393574123, 0.585619);
        assertThat(finding.verdict()).isEqualTo(Verdict.CONTRADICTED);
        assertThat(finding.computed()).isEqualTo("x1 = 0.393574, x_2 = 0.585619");
        assertThat(finding.reason()).isEqualTo("The printed 0.17 is 57% below the computed value.");
    }

    @Test
    void aMiscountIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Finding.compare("(1, 2)", 1));
    }

    @Test
    void anExplanationIsGivenOnlyForADisagreement() {
        assertThat(Finding.check(true, "", "Yes.", "No.")
                        .unlessReproduced("A misprint.")
                        .reason())
                .isEqualTo("Yes.");
        assertThat(Finding.check(false, "", "Yes.", "No.")
                        .unlessReproduced("A misprint.")
                        .reason())
                .isEqualTo("No. A misprint.");
    }
}
