package org.refugia.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.Exporter;
import org.refugia.Model;
import org.refugia.Monitor;
import org.refugia.Refugia;
import org.refugia.Request;
import org.refugia.Selection;
import org.refugia.fault.CancelledException;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.option.Option;
import org.refugia.option.Variation;
import org.refugia.result.Provenance;
import org.refugia.result.Result;

class EngineTest {
    private static final ModelDefinition LOGISTIC = ModelDefinition.builder("logistic")
            .parameter("r", 1)
            .parameter("K", 10)
            .state("x", 1, "r*x*(1 - x/K)")
            .preset(new Preset("quick", "", Map.of("r", 5.0, "K", 8.0), Map.of("x", 2.0)))
            .build();
    private static final Option<Double> FACTOR =
            Option.number("factor", "a multiplier").positive().withDefault("1");
    private static final Option<Variation> VARY = Option.variation("vary", "what to vary");
    private static final Option<String> OF = Option.analyzer("of", "what to run");

    private final Refugia refugia = TestPlatform.refugia();
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    private record Plugin(@Override String id, @Override List<Option<?>> options, Function<Analysis, Result> work)
            implements Analyzer {
        @Override
        public String description() {
            return "For a test";
        }

        @Override
        public Result analyze(Analysis analysis) {
            return work.apply(analysis);
        }
    }

    private <S> void register(Class<S> type, S service, int ranking) {
        registrations.add(TestPlatform.context()
                .registerService(
                        type, service, FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking))));
    }

    private void analyzer(String id, List<Option<?>> options, Function<Analysis, Result> work) {
        register(Analyzer.class, new Plugin(id, options, work), 0);
    }

    @BeforeEach
    void registerPlugins() {
        register(Model.class, () -> LOGISTIC, 0);
        analyzer(
                "growth",
                List.of(FACTOR, VARY),
                analysis -> Result.builder()
                        .value(
                                "rate",
                                analysis.get(FACTOR)
                                        * analysis.system()
                                                .evaluate(
                                                        analysis.system()
                                                                .equations()
                                                                .get(0),
                                                        0,
                                                        analysis.system().initialState()))
                        .value(
                                "varied",
                                analysis.find(VARY).map(Variation::name).orElse(null))
                        .build());
        analyzer(
                "outer",
                List.of(OF, VARY),
                analysis -> analysis.delegate(analysis.system().with("x", 5)));
    }

    @AfterEach
    void unregister() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    @Test
    void valuesOverrideAPresetAndAllAreRecorded() {
        Result result = refugia.run(
                Request.of("growth", "logistic").set("K", 4).preset("quick").option("factor", 3));
        assertThat(result.number("rate")).isEqualTo(3 * 5 * 2 * 0.5);
        Provenance provenance = result.provenance().orElseThrow();
        assertThat(provenance.inputs().parameters()).containsExactly(Map.entry("r", 5.0), Map.entry("K", 4.0));
        assertThat(provenance.inputs().initial()).isEqualTo(Map.of("x", 2.0));
        assertThat(provenance.inputs().options()).isEqualTo(Map.of("factor", List.of("3.0")));
        assertThat(provenance.modelHash()).matches("[0-9a-f]{64}");
        assertThat(provenance.software()).containsKeys("java", "org.refugia.engine");
    }

    @Test
    void everyKindOfNameGetsASuggestion() {
        Request good = Request.of("growth", "logistic");
        Map.of(
                        Request.of("grwoth", "logistic"), "'growth'",
                        Request.of("growth", "logis"), "'logistic'",
                        good.preset("quik"), "'quick'",
                        good.option("facter", "1"), "'--factor'",
                        good.option("vary", "k=1:2"), "'K'",
                        good.option("vary", "x=-1:2"), "at least 0",
                        good.option("factor", "0"), "above 0",
                        good.option("factor", "0,5"), "with a point",
                        Request.of("growth", LOGISTIC.toBuilder().discrete().build()), "does not apply")
                .forEach((request, hint) -> assertThatThrownBy(() -> refugia.run(request))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(hint));
    }

    @Test
    void optionsAreHandedOnToAnInnerAnalyzer() {
        Request outer = Request.of("outer", "logistic").option("of", "growth").option("vary", "r=1:2");
        Result shared = refugia.run(outer.option("factor", "2"));
        assertThat(shared.number("rate")).isEqualTo(5);
        assertThat(shared.value("varied").text()).isEmpty();
        assertThat(shared.provenance().orElseThrow().inputs().options()).containsEntry("of-factor", List.of("2"));
        assertThat(refugia.run(outer.option("of-vary", "K=1:2")).value("varied").text())
                .isEqualTo("K");
        assertThatThrownBy(() -> refugia.run(outer.option("factr", "2"))).hasMessageContaining("'--factor'");
    }

    @Test
    void theHigherRankingWinsAndTheLoserIsReported() {
        register(Model.class, () -> LOGISTIC.toBuilder().title("late").build(), 0);
        assertThat(refugia.model("logistic").title()).isEmpty();
        register(Model.class, () -> LOGISTIC.toBuilder().title("ranked").build(), 1);
        assertThat(refugia.model("logistic").title()).isEqualTo("ranked");
        assertThat(TestPlatform.service(LoadReport.class).problems())
                .hasSize(2)
                .allSatisfy(problem -> assertThat(problem.reason()).contains("'logistic'", "same id"));
    }

    @Test
    void unfitServicesAreReportedAndHarmNoOther() {
        register(
                Model.class,
                () -> {
                    throw new IllegalStateException("no data");
                },
                0);
        register(
                Model.class,
                () -> ModelDefinition.builder("invalid").state("x", 1, "y").build(),
                0);
        analyzer(
                "greedy",
                List.of(Option.text("out", "a clash")),
                analysis -> Result.builder().build());
        assertThat(TestPlatform.service(LoadReport.class).problems().toString())
                .contains("no data", "unknown name 'y'", "--out");
        assertThat(refugia.run(Request.of("growth", "logistic")).number("rate")).isEqualTo(0.9);
    }

    @Test
    void anAnalyzersOwnErrorIsAFailedComputation() {
        analyzer("faulty", List.of(), analysis -> {
            throw new ArithmeticException("slip");
        });
        assertThatThrownBy(() -> refugia.run(Request.of("faulty", "logistic")))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("faulty", "slip");
    }

    @Test
    void aMonitorStopsARun() {
        analyzer("endless", List.of(), analysis -> {
            while (true) {
                analysis.progress(0.5);
            }
        });
        Monitor impatient = new Monitor() {
            private int reports;

            @Override
            public void progress(double fraction) {
                reports++;
            }

            @Override
            public boolean cancelled() {
                return reports > 3;
            }
        };
        assertThatThrownBy(() -> refugia.run(Request.of("endless", "logistic"), impatient))
                .isInstanceOf(CancelledException.class);
    }

    @Test
    void aFailedExportLeavesTheOldFile(@TempDir Path folder) throws IOException {
        register(
                Exporter.class,
                new Exporter() {
                    @Override
                    public String id() {
                        return "half";
                    }

                    @Override
                    public String description() {
                        return "Fails midway";
                    }

                    @Override
                    public void write(Result result, Selection selection, OutputStream out) throws IOException {
                        out.write(new byte[1 << 20]);
                        throw new IOException("disk full");
                    }
                },
                0);
        Path file = Files.writeString(folder.resolve("result.HALF"), "old");
        String format = refugia.exporterFor(file).id();
        assertThatThrownBy(() -> refugia.export(Result.builder().build(), format, Selection.DEFAULT, file))
                .hasMessageContaining("disk full");
        assertThat(folder.toFile().listFiles()).containsExactly(file.toFile());
        assertThat(file).hasContent("old");
    }
}
