package org.refugia.plugin.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.plugin.figures.page.ResultPage;
import org.refugia.result.Result;

/** A result with all its charts as one page. */
@Component(service = Exporter.class)
public final class HtmlExporter implements Exporter {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "A self-contained page with the values, charts and tables";
    }

    @Override
    public List<String> endings() {
        return List.of("html", "htm");
    }

    @Override
    public boolean includesWarnings() {
        return true;
    }

    @Override
    public void write(Result result, Selection selection, OutputStream out) throws IOException {
        out.write(ResultPage.of(result, selection).getBytes(StandardCharsets.UTF_8));
    }
}
