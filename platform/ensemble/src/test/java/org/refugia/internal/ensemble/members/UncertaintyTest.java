package org.refugia.internal.ensemble.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.option.Assignment;

class UncertaintyTest {
    private static Uncertainty of(String name, String text) {
        ModelDefinition model = ModelDefinition.builder("test")
                .parameter("free", 0)
                .parameter(Parameter.of("share", 0.5).withMin(0).withMax(1))
                .state("x", 1, "0")
                .build();
        return Uncertainty.of(TestPlatform.refugia().compile(model), List.of(new Assignment(name, text)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "uniform(-1, 3); 0.25; 0",
                "normal(10,2); 0.975; 13.919927969080108",
                "Lognormal(1,0.5); 0.5; 2.718281828459045"
            })
    void givesTheTabulatedQuantiles(String text, double probability, double expected) {
        assertThat(of("free", text).quantile(0, probability)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void truncatesToTheValidRangeAndSaysSo() {
        Uncertainty halfNormal = of("x", "normal(0,1)");

        assertThat(halfNormal.quantile(0, 0.95)).isCloseTo(1.959963984540054, within(1e-12));
        assertThat(halfNormal.warnings()).singleElement().asString().contains("50%", "truncated");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "shar; uniform(0,1); did you mean 'share'",
                "share; uniform(0,2); outside its valid range",
                "share; normal(9,1); outside its valid range",
                "free; unifrom(0,1); did you mean 'uniform'",
                "free; uniform(1,0); low end",
                "free; normal(0,-1); standard deviation",
                "free; lognormal(5000,1); log scale",
                "free; normal(0); needs uniform(low,high)"
            })
    void refusesWhatMakesNoSense(String name, String text, String message) {
        assertThatThrownBy(() -> of(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
