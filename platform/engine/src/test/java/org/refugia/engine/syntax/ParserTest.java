package org.refugia.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.engine.expression.Node;
import org.refugia.engine.expression.RandomExpressions;
import org.refugia.fault.InputException;
import org.refugia.math.Expression;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*3 - 4/8          | 6.5
            8 - 3 - 2              | 3
            8/4/2                  | 1
            2^3^2                  | 512
            2**3**2                | 512
            -2^2                   | -4
            (-2)^2                 | 4
            2^-1*4                 | 2
            2*-3 + +1              | -5
            1 + 1 < 3              | 1
            1 < 2 and 2 < 1        | 0
            1 or 0 and 0           | 1
            not 1 == 2             | 1
            not 0 and 0            | 0
            if(2 >= 2, 5, 1/0)     | 5
            mod(-1, 3)             | 2
            min(3, 1, 2) + max(1, 2) | 3
            log(exp(2)) + log10(100) + log2(8) | 7
            round(2.5) + floor(-0.5) + ceil(0.2) | 3
            .5e1 + 5. + 1E-1       | 10.1
            3 × 2 − 4 ÷ 2 · 1      | 4
            10⁻² + 2¹⁰             | 1024.01
            1e−2 ≤ 0.01            | 1
            """)
    void expressionsMeanWhatMathematiciansMean(String text, double value) {
        assertThat(Parser.parse(text).substitute(Map.of()).value()).isCloseTo(value, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            2x          ; such as * is missing before 'x' (at character 2
            r(1 - x)    ; write r*(...)
            sqr(x)      ; did you mean 'sqrt'
            (1 + x      ; never closed
            1 + x)      ; closes nothing
            1 +         ; at the end
            0 < x < 1   ; do not chain
            x = 1       ; write ==
            0,5*x       ; decimals with a point
            exp(1, 2)   ; takes 1 argument, not 2
            1e999       ; too large
            x $ y       ; unexpected character '$'
            ` `         ; empty
            """)
    void anErrorNamesItsCause(String text, String cause) {
        assertThatThrownBy(() -> Parser.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void nestingHasALimitRatherThanOverflowingTheStack() {
        int deepest = Parser.DEEPEST_NESTING;
        assertThat(Parser.parse("(".repeat(deepest) + "x" + ")".repeat(deepest)))
                .isSameAs(Node.symbol("x"));
        for (String level : List.of("(", "-", "2^", "exp(", "not ", "1 or 1 and 1 < 1 + 1*(")) {
            assertThatThrownBy(() -> Parser.parse(level.repeat(100_000) + "x")).hasMessageContaining("nested deeper");
        }
    }

    @Property(tries = 500, seed = "1")
    void printedTextParsesToTheSameTree(@ForAll long seed) {
        for (Expression node : RandomExpressions.graph(new Random(seed), 10)) {
            Expression tree = Parser.parse(node.toString());
            assertThat(tree).hasToString(node.toString());
            assertThat(tree.substitute(Map.of(Node.symbol("t"), Node.TIME))).isSameAs(node.substitute(Map.of()));
        }
    }

    @Property(tries = 3000, seed = "2")
    void anyTextIsParsedOrRefusedInWords(@ForAll long seed) {
        Random random = new Random(seed);
        String[] pieces = "x 1 . e - + * ^ ( ) , < = not and min( if( ² ⁻ − σ \uD835 \u200B".split(" ", -1);
        StringBuilder text = new StringBuilder();
        random.ints(1 + random.nextInt(8), 0, pieces.length)
                .forEach(i -> text.append(pieces[i]).append(random.nextInt(4) == 0 ? " " : ""));
        Expression tree;
        try {
            tree = Parser.parse(text.toString());
        } catch (InputException refused) {
            assertThat(refused.getMessage()).containsAnyOf("(at ", "empty");
            return;
        }
        assertThat(Parser.parse(tree.toString())).isSameAs(tree);
    }
}
