package org.refugia.plugin.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.plugin.figures.drawing.Svg;
import org.refugia.result.Result;

/** One chart of a result as a vector image. */
@Component(service = Exporter.class)
public final class SvgExporter implements Exporter {
    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String description() {
        return "One chart as a vector image";
    }

    @Override
    public void write(Result result, Selection selection, OutputStream out) throws IOException {
        out.write(Svg.document(ChosenChart.draw(result, selection)).getBytes(StandardCharsets.UTF_8));
    }
}
