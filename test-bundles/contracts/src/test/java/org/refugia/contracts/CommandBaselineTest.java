package org.refugia.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refugia.contracts.Product.REFUGIA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.refugia.Request;
import org.refugia.internal.support.spi.Command;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** Each line of the baseline is a subject and names that scripts may rely on. Today's lines are left in the target folder. */
class CommandBaselineTest {
    private static final String MODEL =
            Product.BASELINE.resolve("format-1.toml").toString();

    private final Set<String> lines = new TreeSet<>();

    @Test
    void everyNameOfTheBaselineIsStillThere(@TempDir Path folder) throws IOException, InvalidSyntaxException {
        listServices();
        requests(Files.writeString(folder.resolve("data.csv"), "t,seen\n0,0.3\n1,0.36\n2,0.41\n3,0.44\n4,0.49\n"))
                .forEach(this::listResult);
        Files.write(Path.of("target/commands.txt"), lines);
        assertThat(names(lines.stream()))
                .containsAll(names(Files.readAllLines(Product.BASELINE.resolve("commands.txt")).stream()));
    }

    private static List<Request> requests(Path data) {
        List<Request> plain = Stream.of(
                        "simulate",
                        "optimum",
                        "equilibria",
                        "stability",
                        "reference-points",
                        "policy",
                        "design",
                        "sensitivity")
                .map(id -> Request.of(id, MODEL))
                .toList();
        List<Request> withOptions = List.of(
                Request.of("sweep", MODEL).option("vary", "E=0,0.1"),
                Request.of("bifurcate", "mondal-2014").option("vary", "L=45:55"),
                Request.of("risk", MODEL)
                        .option("noise", "y=0.1")
                        .option("collapse", 0.45)
                        .option("runs", "50")
                        .option("vary", "s=0.2,0.4"),
                Request.of("sensitivity", MODEL)
                        .option("uncertain", "r=uniform(0.4,0.6)")
                        .option("until", 1)
                        .option("runs", "64"),
                Request.of("fit", MODEL)
                        .option("data", data.toString())
                        .option("observe", "seen=y")
                        .option("estimate", "r"));
        return Stream.concat(plain.stream(), withOptions.stream()).toList();
    }

    private void listServices() throws InvalidSyntaxException {
        REFUGIA.analyzers().forEach(analyzer -> addOptions(analyzer.id(), analyzer.options()));
        BundleContext context = FrameworkUtil.getBundle(REFUGIA.getClass()).getBundleContext();
        context.getServiceReferences(Command.class, null).stream()
                .map(context::getService)
                .forEach(command -> addOptions(command.id(), command.options()));
        add("--format", REFUGIA.exporters().stream().map(exporter -> exporter.id()));
        add("--integrator", REFUGIA.integrators().stream().map(integrator -> integrator.id()));
        REFUGIA.models()
                .forEach(model -> add(
                        "model " + model.id(),
                        Stream.of(
                                        model.states().stream().map(state -> state.name()),
                                        model.parameters().stream().map(parameter -> parameter.name()),
                                        model.quantities().keySet().stream(),
                                        model.presets().stream().map(preset -> preset.name()))
                                .flatMap(names -> names)));
    }

    private void listResult(Request request) {
        Result result = REFUGIA.run(request);
        add(request.analyzer() + " values", result.values().keySet().stream());
        add(request.analyzer() + " charts", result.chartNames().stream());
        result.tables().forEach((name, table) -> add(request.analyzer() + " table " + name, table.columns().stream()));
    }

    private void addOptions(String command, List<Option<?>> options) {
        add(command, Stream.concat(Stream.of("--help"), options.stream().map(Option::toString)));
    }

    private void add(String subject, Stream<String> names) {
        lines.add((subject + ": " + String.join(" ", names.toList())).strip());
    }

    private static List<String> names(Stream<String> lines) {
        return lines.map(line -> line.split(":", 2))
                .flatMap(parts -> Stream.of(parts[1].strip().split(" ", -1))
                        .filter(name -> !name.isEmpty())
                        .map(name -> parts[0] + ": " + name))
                .toList();
    }
}
