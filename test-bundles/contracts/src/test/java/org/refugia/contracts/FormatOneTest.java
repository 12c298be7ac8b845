package org.refugia.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refugia.contracts.Product.BASELINE;
import static org.refugia.contracts.Product.REFUGIA;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.Request;
import org.refugia.Selection;
import org.refugia.result.Table;
import org.refugia.system.Tolerances;

class FormatOneTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @ValueSource(strings = {"simulate", "optimum"})
    void aStoredResultIsHadAgainFromItsOwnInputs(String analyzer) throws IOException {
        JsonNode stored =
                JSON.readTree(BASELINE.resolve("format-1-" + analyzer + ".json").toFile());
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        REFUGIA.export(REFUGIA.run(request(stored)), "json", Selection.DEFAULT, written);
        JsonNode fresh = JSON.readTree(written.toByteArray());
        for (String part : new String[] {"format", "analyzer", "model", "inputs", "values", "tables", "warnings"}) {
            assertHolds(fresh.get(part), stored.get(part), part);
        }
        assertThat(fresh.at("/provenance/model_hash").asText())
                .isNotEmpty()
                .isEqualTo(stored.at("/provenance/model_hash").asText());
    }

    @Test
    void discreteTimeAndEventsKeepTheirMeaning() {
        Table trajectory = REFUGIA.run(Request.of(
                                "simulate",
                                BASELINE.resolve("format-1-events.toml").toString())
                        .option("until", 5))
                .table("trajectory");
        assertThat(trajectory.numbers("n")).containsExactly(1, 2, 5, 10, 3, 6);
        assertThat(trajectory.numbers("k")).containsExactly(0, 9, 8, 17, 16, 25);
    }

    private static Request request(JsonNode stored) {
        JsonNode inputs = stored.get("inputs");
        Request request = Request.of(
                        stored.get("analyzer").asText(),
                        BASELINE.resolve("format-1.toml").toString())
                .integrator(inputs.get("integrator").asText())
                .tolerances(new Tolerances(
                        inputs.at("/tolerances/relative").asDouble(),
                        inputs.at("/tolerances/absolute").asDouble()));
        for (Map.Entry<String, JsonNode> parameter : inputs.get("parameters").properties()) {
            request = request.set(parameter.getKey(), parameter.getValue().asDouble());
        }
        for (Map.Entry<String, JsonNode> initial : inputs.get("initial").properties()) {
            request = request.initial(initial.getKey(), initial.getValue().asDouble());
        }
        for (Map.Entry<String, JsonNode> option : inputs.get("options").properties()) {
            for (JsonNode text : option.getValue()) {
                request = request.option(option.getKey(), text.asText());
            }
        }
        return request;
    }

    /** A later release may add names, and move a number within the tolerances. */
    private static void assertHolds(JsonNode fresh, JsonNode stored, String path) {
        assertThat((Object) fresh).as(path).isNotNull();
        if (stored.isObject()) {
            stored.properties()
                    .forEach(field ->
                            assertHolds(fresh.get(field.getKey()), field.getValue(), path + "." + field.getKey()));
        } else if (stored.isArray()) {
            assertThat(fresh.size()).as(path).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertHolds(fresh.get(i), stored.get(i), path + "." + i);
            }
        } else if (stored.isNumber()) {
            assertThat(fresh.asDouble(Double.NaN))
                    .as(path)
                    .isCloseTo(stored.asDouble(), within(1e-9 + 1e-7 * Math.abs(stored.asDouble())));
        } else {
            assertThat(fresh.toString()).as(path).isEqualTo(stored.toString());
        }
    }
}
