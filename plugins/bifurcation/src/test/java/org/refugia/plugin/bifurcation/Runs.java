package org.refugia.plugin.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

/** Runs {@code bifurcate} on the test platform, and reads its tables. */
final class Runs {
    private Runs() {}

    static Request request(ModelDefinition model, String... ranges) {
        return varying(Request.of("bifurcate", model), ranges);
    }

    static Request request(String model, String... ranges) {
        return varying(Request.of("bifurcate", model), ranges);
    }

    private static Request varying(Request request, String... ranges) {
        return Arrays.stream(ranges).reduce(request, (sum, range) -> sum.option("vary", range), (a, b) -> b);
    }

    /** A run that must have no doubts. */
    static Result run(Request request) {
        Result result = TestPlatform.run(request);
        assertThat(result.warnings()).isEmpty();
        return result;
    }

    static Table points(Request request) {
        return run(request.option("no-cycles", "true")).table("points");
    }

    static Table points(ModelDefinition model, String range) {
        return points(request(model, range));
    }

    static List<String> words(Table table, String column) {
        return table.column(column).stream().map(Value::text).toList();
    }

    /** A column in the rows whose {@code key} is this word. */
    static double[] where(Table table, String key, String word, String column) {
        List<String> keys = words(table, key);
        double[] numbers = table.numbers(column);
        return IntStream.range(0, numbers.length)
                .filter(row -> keys.get(row).equals(word))
                .mapToDouble(row -> numbers[row])
                .toArray();
    }

    /** Each number to 1e-8 of its size; zero exactly. */
    static void assertNumbers(double[] actual, double... expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], within(1e-8 * Math.abs(expected[i])));
        }
    }

    /** The types of all points, separated by spaces, and their values of p. */
    static void assertPoints(Table points, String types, double... parameters) {
        assertThat(String.join(" ", words(points, "type"))).isEqualTo(types);
        assertNumbers(points.numbers(points.columns().get(1)), parameters);
    }
}
