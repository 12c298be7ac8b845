package org.refugia.plugin.exporters;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.refugia.result.Provenance;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.Tolerances;

class JsonExporterTest {
    private final JsonExporter json = new JsonExporter();

    @Test
    void hasTheDocumentedLayout() {
        Provenance.Inputs inputs = new Provenance.Inputs(
                Map.of("r", 0.5), Map.of("x", 1.0), Map.of("until", List.of("10")), "auto", Tolerances.DEFAULT);
        Result result = Result.builder()
                .value("period", Double.POSITIVE_INFINITY)
                .value("complete", true)
                .table(
                        "rows",
                        Table.builder()
                                .columns("t", "x")
                                .row(0, 0.1)
                                .row(1, null)
                                .build())
                .table("none", Table.builder().columns("t").build())
                .warning("one")
                .warning("two")
                .provenance(new Provenance("simulate", "m", "Title", "ab", inputs, Map.of("java", "17")))
                .build();
        assertThat(Written.by(json, result)).isEqualTo("""
                {
                  "format": 1,
                  "analyzer": "simulate",
                  "model": "m",
                  "inputs": {
                    "parameters": {
                      "r": 0.5
                    },
                    "initial": {
                      "x": 1
                    },
                    "options": {
                      "until": ["10"]
                    },
                    "integrator": "auto",
                    "tolerances": {
                      "relative": 1.0E-8,
                      "absolute": 1.0E-10
                    }
                  },
                  "values": {
                    "period": null,
                    "complete": true
                  },
                  "tables": {
                    "rows": [
                      {"t": 0, "x": 0.1},
                      {"t": 1, "x": null}
                    ],
                    "none": []
                  },
                  "warnings": ["one", "two"],
                  "notes": [],
                  "provenance": {
                    "model_title": "Title",
                    "model_hash": "ab",
                    "software": {
                      "java": "17"
                    }
                  }
                }
                """);
    }

    @Test
    void aTableThatIsFormattedInBlocksKeepsItsOrderAndItsCommas() {
        Table.Builder table = Table.builder().columns("i");
        IntStream.range(0, 100_000).forEach(i -> table.row(i));
        String expected = IntStream.range(0, 100_000)
                .mapToObj(i -> "      {\"i\": " + i + "}")
                .collect(Collectors.joining(",\n", "[\n", "\n    ]"));
        assertThat(Written.by(json, table)).contains(expected);
    }

    @Property(seed = "2", tries = 200)
    void anyTextAndNumberSurviveAParser(@ForAll String text, @ForAll double number) throws IOException {
        Assume.that(StandardCharsets.UTF_8.newEncoder().canEncode(text));
        String written = Written.by(
                json,
                Result.builder().value("text", text).value("number", number / 3).build());
        Map<String, String> scalars = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(written)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    scalars.put(parser.currentName(), parser.getText());
                }
            }
        }
        assertThat(scalars).containsEntry("text", text);
        assertThat(Double.parseDouble(scalars.get("number"))).isEqualTo(number / 3);
    }
}
