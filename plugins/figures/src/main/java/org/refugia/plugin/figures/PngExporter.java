package org.refugia.plugin.figures;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.plugin.figures.drawing.Png;
import org.refugia.result.Result;

/** One chart of a result as a raster image. */
@Component(service = Exporter.class)
public final class PngExporter implements Exporter {
    @Override
    public String id() {
        return "png";
    }

    @Override
    public String description() {
        return "One chart as an image of 600 dots per inch";
    }

    @Override
    public void write(Result result, Selection selection, OutputStream out) throws IOException {
        Png.write(ChosenChart.draw(result, selection), out);
    }
}
