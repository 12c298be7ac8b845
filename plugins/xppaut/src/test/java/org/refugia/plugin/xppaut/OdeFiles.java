package org.refugia.plugin.xppaut;

import java.nio.charset.StandardCharsets;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Table;

/** Reads and runs text as an {@code .ode} file, on the platform. */
final class OdeFiles {
    private OdeFiles() {}

    static ModelDefinition read(String text) {
        return TestPlatform.service(ModelFiles.class).read("test.ode", text.getBytes(StandardCharsets.UTF_8));
    }

    static Table trajectory(ModelDefinition model) {
        return TestPlatform.run(Request.of("simulate", model)).table("trajectory");
    }

    static double last(Table table, String column) {
        double[] values = table.numbers(column);
        return values[values.length - 1];
    }
}
