package org.refugia.dropins.sound;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.result.Result;

/** The names of a result's values. */
@Component
public final class NamesExporter implements Exporter {
    @Override
    public String id() {
        return "names";
    }

    @Override
    public String description() {
        return "The names of the values";
    }

    @Override
    public void write(Result result, Selection selection, OutputStream out) throws IOException {
        out.write(String.join(" ", result.values().keySet()).getBytes(StandardCharsets.UTF_8));
    }
}
