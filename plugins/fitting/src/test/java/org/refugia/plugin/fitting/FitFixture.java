package org.refugia.plugin.fitting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.Request;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;

/** Writes data and makes requests for the tests of {@code fit}. */
abstract class FitFixture {
    @TempDir
    Path folder;

    static Parameter positive(String name, double value) {
        return Parameter.of(name, value).withMin(0);
    }

    static ModelDefinition.Builder model() {
        return ModelDefinition.builder("test");
    }

    static Request fit(ModelDefinition.Builder model, String data, String observe, String estimate) {
        return Request.of("fit", model.build())
                .option("data", data)
                .option("observe", observe)
                .option("estimate", estimate);
    }

    final String data(String header, int rows, IntFunction<String> row) {
        return data(IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    final String data(String text) {
        try {
            return Files.writeString(Files.createTempFile(folder, "data", ".csv"), text)
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
