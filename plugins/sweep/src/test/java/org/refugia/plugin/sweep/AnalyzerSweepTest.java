package org.refugia.plugin.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceRegistration;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.Request;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.option.Option;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

class AnalyzerSweepTest {
    private static final class Scaler implements Analyzer {
        private static final Option<Double> FACTOR =
                Option.number("factor", "multiplies a").withDefault("1");

        @Override
        public String id() {
            return "scale";
        }

        @Override
        public String description() {
            return "Multiplies a parameter";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(FACTOR);
        }

        @Override
        public Result analyze(Analysis analysis) {
            double a = analysis.system().parameterValues()[0];
            if (a < 0) {
                throw new InputException("a must not be negative");
            } else if (a == 0) {
                throw new ComputationException("nothing to scale");
            }
            Result.Builder result = Result.builder().value("scaled", a * analysis.get(FACTOR));
            return (a > 1 ? result.value("size", "large").warning("a is large") : result).build();
        }
    }

    private static ServiceRegistration<Analyzer> registration;

    @BeforeAll
    static void register() {
        registration = TestPlatform.context().registerService(Analyzer.class, new Scaler(), null);
    }

    @AfterAll
    static void unregister() {
        registration.unregister();
    }

    private static Request sweep(String variation) {
        ModelDefinition model = ModelDefinition.builder("test")
                .parameter("a", 1)
                .state("x", 1, "-a*x")
                .build();
        return Request.of("sweep", model).option("of", "scale").option("vary", variation);
    }

    @Test
    void tabulatesEveryValueThatAnyPointHas() {
        Result result = TestPlatform.run(sweep("a=0,1,2").option("factor", 10));
        Table table = result.table("sweep");

        assertThat(table.columns()).containsExactly("a", "scaled", "size", "status", "message");
        assertThat(table.column("scaled")).containsExactly(new Value.Missing(), Value.of(10), Value.of(20));
        assertThat(table.column("size")).extracting(Value::text).containsExactly("", "", "large");
        assertThat(table.column("message"))
                .extracting(Value::text)
                .containsExactly("nothing to scale", "", "a is large");
        assertThat(result.chartNames()).containsExactly("scaled");
    }

    @Test
    void anAnalyzerThatAppliesNowhereIsAnInputError() {
        assertThatThrownBy(() -> TestPlatform.run(sweep("a=-1,-2")))
                .isInstanceOf(InputException.class)
                .hasMessage("a must not be negative");
    }
}
