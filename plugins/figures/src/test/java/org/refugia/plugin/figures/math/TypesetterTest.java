package org.refugia.plugin.figures.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.harness.TestPlatform;
import org.refugia.math.Algebra;
import org.refugia.plugin.figures.markup.Tag;

class TypesetterTest {
    private final Typesetter typesetter = new Typesetter(TestPlatform.service(Algebra.class));

    /** Braces stand for a fraction, and brackets for a power. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            r*x*(1 - x/K) - q*E*x ; y=rx(1−{xK})−qEx
            a - (b + c)           ; y=a−(b+c)
            a - -b*c              ; y=a−(−bc)
            a*-b                  ; y=a(−b)
            -x^2                  ; y=−[x2]
            (-x)^2                ; y=[(−x)2]
            (a/b)^c               ; y=[({ab})c]
            (a^b)^c               ; y=[([ab])c]
            x*2                   ; y=x·2
            2*(1/3)               ; y=2·{13}
            price*q               ; y=price·q
            (t < 1)*x + (a > b)   ; y=(t&lt1)x+(a&gtb)
            sigma1*Delta*E_max    ; y=σ1ΔEmax
            5e-7*exp(-x)          ; y=5×[10−7]exp(−x)
            """)
    void setsOnlyTheSignsAndParenthesesThatTheMeaningNeeds(String text, String expected) {
        String markup = typesetter.equation(Tag.of("mi", "y"), "=", text).toString();
        String outline = markup.replace("<mfrac>", "{")
                .replace("</mfrac>", "}")
                .replace("<msup>", "[")
                .replace("</msup>", "]")
                .replaceAll("<[^>]*>|;", "");
        assertThat(outline).isEqualTo(expected);
    }

    @Test
    void anIndexIsASubscriptButAWordStaysWhole() {
        assertThat(MathNames.symbol("gamma3")).hasToString("<msub><mi>γ</mi><mn>3</mn></msub>");
        assertThat(MathNames.symbol("fishing_rent")).hasToString("<mi>fishing_rent</mi>");
    }
}
