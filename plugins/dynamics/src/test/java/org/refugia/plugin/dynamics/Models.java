package org.refugia.plugin.dynamics;

import java.util.List;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** Small models, each state written as {@code "name = initial: equation"}; a leading ± lifts its lower bound. */
final class Models {
    private Models() {}

    static ModelDefinition.Builder builder(String... states) {
        ModelDefinition.Builder builder = ModelDefinition.builder("test");
        for (String text : states) {
            String[] parts = text.replace("±", "").split(" = |: ", 3);
            State state = State.of(parts[0], parts[1], parts[2]);
            builder.state(text.startsWith("±") ? state.withMin(Double.NEGATIVE_INFINITY) : state);
        }
        return builder;
    }

    static ModelDefinition flow(String... states) {
        return builder(states).build();
    }

    static ModelDefinition map(String... states) {
        return builder(states).discrete().build();
    }

    static Result equilibria(ModelDefinition model) {
        return TestPlatform.run(Request.of("equilibria", model));
    }

    static Result stability(ModelDefinition model, int starts) {
        return TestPlatform.run(Request.of("stability", model).option("starts", Integer.toString(starts)));
    }

    static Ending ending(ModelDefinition model) {
        return TestPlatform.analyze(
                model,
                analysis -> AttractorSearch.with(analysis.simulator())
                        .observing(List.copyOf(analysis.system().quantities().values()))
                        .find(analysis.system()));
    }

    static List<String> texts(Table table, String column) {
        return table.column(column).stream().map(Value::text).toList();
    }
}
