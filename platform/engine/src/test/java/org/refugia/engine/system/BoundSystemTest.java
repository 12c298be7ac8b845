package org.refugia.engine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.refugia.fault.InputException;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.State;
import org.refugia.system.CompiledSystem;
import org.refugia.system.ExtraState;

class BoundSystemTest {
    private static final ModelDefinition PREY_AND_PREDATOR = ModelDefinition.builder("pair")
            .parameter(Parameter.of("K", 10).withMin(0).withMax(1e9))
            .parameter("E", 0.5)
            .state(State.of("x", "K/2", "x*(1 - x/K) - eaten - E*x"))
            .state("y", 1, "eaten - y")
            .quantity("eaten", "response*y")
            .quantity("response", "x/(1 + x)")
            .build();
    private static final CompiledSystem SYSTEM = ModelCompiler.compile(PREY_AND_PREDATOR);

    private static double[] atStart(CompiledSystem system, CompiledFunction function) {
        double[] values = new double[function.size()];
        function.evaluate(0, system.initialState(), system.parameterValues(), values);
        return values;
    }

    @Test
    void theJacobianIsTheClosedForm() {
        assertThat(atStart(SYSTEM, SYSTEM.compiledJacobian()))
                .containsExactly(new double[] {-1 / 36.0 - 0.5, -5 / 6.0, 1 / 36.0, 5 / 6.0 - 1}, within(1e-15));
    }

    @Test
    void anInitialStateFollowsItsExpressionUntilItIsSet() {
        assertThat(SYSTEM.withParameter("K", 4).initialState()).containsExactly(2, 1);
        assertThat(SYSTEM.with("x", 7).with("K", 4).initialState()).containsExactly(7, 1);
        assertThat(SYSTEM.initialState()).containsExactly(5, 1);
    }

    @Test
    void wrongNamesAndValuesAreRefused() {
        assertThatThrownBy(() -> SYSTEM.withParameter("k", 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean 'K'");
        assertThatThrownBy(() -> SYSTEM.withParameter("K", -1.5))
                .hasMessage("K must be from 0 to 1000000000, not -1.5");
        assertThatThrownBy(() -> SYSTEM.withParameter("x", 1)).hasMessageContaining("is a state");
        assertThatThrownBy(() -> SYSTEM.withInitial("y", -1)).hasMessageContaining("at least 0, not -1");
    }

    @Test
    void aModelsOwnNameWinsOverABuiltIn() {
        CompiledSystem system = ModelCompiler.compile(ModelDefinition.builder("names")
                .parameter("pi", 3)
                .parameter("exp", 2)
                .state("t", 5, "pi*t + exp(0)*exp")
                .build());
        assertThat(atStart(system, system.compiledEquations())).containsExactly(17);
        assertThat(system.autonomous()).isTrue();
        assertThat(SYSTEM.evaluate(SYSTEM.expression("pi*t"), 2, SYSTEM.initialState()))
                .isEqualTo(2 * Math.PI);
    }

    @Test
    void feedbackAndExtraStatesReachEveryExpression() {
        Expression landed = SYSTEM.algebra().symbol("landed so far");
        CompiledSystem system = SYSTEM.withExtraStates(List.of(new ExtraState(landed, 3, SYSTEM.expression("E*x"))))
                .withFeedback(Map.of("E", SYSTEM.expression("x/100")))
                .withParameter("K", 20);
        assertThat(system.initialState()).containsExactly(10, 1, 3);
        assertThat(system.lowerBounds()).containsExactly(0, 0, Double.NEGATIVE_INFINITY);
        assertThat(atStart(system, system.compiledEquations())[2]).isEqualTo(1);
        assertThat(system.evaluate(system.expression("E"), 0, system.initialState()))
                .isEqualTo(0.1);
    }

    @Test
    void codedRatesHaveNearlyTheSameDerivatives() {
        ModelDefinition coded = ModelDefinition.builder("coded")
                .parameter("K", 10)
                .parameter("E", 0.5)
                .state(State.coded("x", 5))
                .state(State.coded("y", 1))
                .rateCode((t, x, p, rates) -> {
                    double eaten = x[0] * x[1] / (1 + x[0]);
                    rates[0] = x[0] * (1 - x[0] / p[0]) - eaten - p[1] * x[0];
                    rates[1] = eaten - x[1];
                })
                .build();
        BoundSystem system = ModelCompiler.compile(coded);
        assertThat(system.autonomous()).isTrue();
        assertThat(system.exact()).isFalse();
        assertThat(atStart(system, system.compiledEquations()))
                .containsExactly(atStart(SYSTEM, SYSTEM.compiledEquations()), within(1e-15));
        assertThat(system.usedFiniteDifferences()).isFalse();
        assertThat(atStart(system, system.compiledJacobian()))
                .containsExactly(atStart(SYSTEM, SYSTEM.compiledJacobian()), within(1e-10));
        assertThat(system.usedFiniteDifferences()).isTrue();
        Expression mixed = system.equations()
                .get(0)
                .derivative(system.states().get(0))
                .derivative(system.parameters().get(0));
        assertThat(system.evaluate(mixed, 0, system.initialState())).isCloseTo(2 * 5 / 100.0, within(1e-8));
    }

    @Test
    void codeThatHasAShortSeasonIsNotAutonomous() {
        ModelDefinition seasonal = ModelDefinition.builder("seasonal")
                .state(State.coded("x", 1))
                .rateCode((t, x, p, rates) -> rates[0] = t % 1 > 0.5 && t % 1 < 0.51 ? -x[0] : 0)
                .build();
        assertThat(ModelCompiler.compile(seasonal).autonomous()).isFalse();
    }

    @Test
    void aThousandPatchesCompile() {
        int patches = 1000;
        ModelDefinition.Builder ring = ModelDefinition.builder("ring").parameter("d", 0.25);
        for (int i = 0; i < patches; i++) {
            ring.state("x" + i, 0.25, "x%d*(1 - x%1$d) + d*(x%d - x%1$d)".formatted(i, (i + 1) % patches));
        }
        CompiledSystem system = ModelCompiler.compile(ring.build());
        double[] jacobian = atStart(system, system.compiledJacobian());
        assertThat(Arrays.stream(jacobian).filter(entry -> entry != 0))
                .hasSize(2 * patches)
                .containsOnly(0.25);
        assertThat(jacobian[(patches - 1) * patches]).isEqualTo(0.25);
    }

    @Test
    void theHashFollowsTheMathematicsAlone() {
        String hash = ModelHash.of(PREY_AND_PREDATOR);
        assertThat(ModelHash.of(PREY_AND_PREDATOR.toBuilder()
                        .title("Other")
                        .changeStates(state -> state.withInitial(" " + state.initial()))
                        .build()))
                .isEqualTo(hash);
        assertThat(ModelHash.of(PREY_AND_PREDATOR.toBuilder()
                        .changeParameters(parameter -> parameter.withValue(1))
                        .build()))
                .isNotEqualTo(hash);
    }
}
