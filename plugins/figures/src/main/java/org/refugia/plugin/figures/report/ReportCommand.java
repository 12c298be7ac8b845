package org.refugia.plugin.figures.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.refugia.Refugia;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.AtomicFile;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.Invocation;
import org.refugia.internal.support.text.OptionValues;
import org.refugia.internal.support.text.Printable;
import org.refugia.option.Assignment;
import org.refugia.option.Option;

/** {@code refugia report}. */
@Component(service = Command.class)
public final class ReportCommand implements Command {
    private static final Option<Path> OUT =
            Option.file("out", "the page to write").withLabel("FILE.html").required();
    private static final Option<String> PRESET =
            Option.text("preset", "start from one of the model's presets").withLabel("NAME");
    private static final Option<Assignment> SET =
            Option.assignment("set", "set a parameter").repeatable();
    private static final Option<Assignment> INITIAL = Option.assignment("initial", "set an initial state")
            .withLabel("STATE=VALUE")
            .repeatable();
    private static final Option<Double> SECONDS = Option.number("seconds", "the time allowed for each part")
            .positive()
            .withDefault("30");

    private final Refugia refugia;

    @Activate
    public ReportCommand(@Reference Refugia refugia) {
        this.refugia = refugia;
    }

    @Override
    public String id() {
        return "report";
    }

    @Override
    public String description() {
        return "Write the whole analysis of a model as one page";
    }

    @Override
    public List<Argument> arguments() {
        return List.of(Argument.of("MODEL", "a model's id, or the path of a model file", Subject.MODEL));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(OUT, PRESET, SET, INITIAL, SECONDS);
    }

    @Override
    public void run(Invocation invocation) {
        OptionValues options = invocation.options();
        Scenario scenario = new Scenario(
                refugia, invocation.arguments().get(0), options.find(PRESET), options.all(SET), options.all(INITIAL));
        Path out = options.get(OUT);
        if (!out.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new InputException("a report is a web page, so --out needs a name that ends in .html, not " + out);
        }
        Report report = new Report(scenario, options.get(SECONDS), invocation.monitor());
        AtomicFile.write(out, report.html());
        report.failures().forEach(failure -> invocation.err().println("warning: " + Printable.line(failure)));
    }
}
