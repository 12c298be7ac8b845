package org.refugia.plugin.exporters;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.result.Provenance;
import org.refugia.result.Result;
import org.refugia.result.Value;

/** The whole result, with all that is needed to get it again, as one JSON object. */
@Component(service = Exporter.class)
public final class JsonExporter implements Exporter {
    private static final int FORMAT = 1;

    @Override
    public String id() {
        return "json";
    }

    @Override
    public String description() {
        return "The whole result with its inputs and provenance, for scripts";
    }

    @Override
    public boolean includesWarnings() {
        return true;
    }

    @Override
    public void write(Result result, Selection selection, OutputStream out) throws IOException {
        JsonDocument json = new JsonDocument(out);
        Provenance origin = result.provenance().orElse(null);
        json.member("format", FORMAT);
        json.member("analyzer", origin == null ? null : origin.analyzer());
        json.member("model", origin == null ? null : origin.model());
        json.open("inputs");
        if (origin != null) {
            writeInputs(origin.inputs(), json);
        }
        json.close();
        writeFindings(result, selection, json);
        json.open("provenance");
        if (origin != null) {
            json.member("model_title", origin.modelTitle());
            json.member("model_hash", origin.modelHash());
            writeScalars("software", origin.software(), json);
        }
        json.close();
        json.finish();
    }

    private static void writeInputs(Provenance.Inputs inputs, JsonDocument json) throws IOException {
        writeScalars("parameters", inputs.parameters(), json);
        writeScalars("initial", inputs.initial(), json);
        json.open("options");
        for (Map.Entry<String, List<String>> option : inputs.options().entrySet()) {
            json.texts(option.getKey(), option.getValue());
        }
        json.close();
        json.member("integrator", inputs.integrator());
        json.open("tolerances");
        json.member("relative", Value.of(inputs.tolerances().relative()));
        json.member("absolute", Value.of(inputs.tolerances().absolute()));
        json.close();
    }

    private static void writeFindings(Result result, Selection selection, JsonDocument json) throws IOException {
        writeScalars("values", result.values(), json);
        json.open("tables");
        for (String name : Tables.selected(result, selection)) {
            json.rows(name, result.table(name));
        }
        json.close();
        json.texts("warnings", result.warnings());
        json.texts("notes", result.notes());
    }

    private static void writeScalars(String name, Map<String, ?> scalars, JsonDocument json) throws IOException {
        json.open(name);
        for (Map.Entry<String, ?> scalar : scalars.entrySet()) {
            json.member(scalar.getKey(), scalar.getValue());
        }
        json.close();
    }
}
