package org.refugia.plugin.toml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.fault.Fault;
import org.refugia.fault.InputException;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.model.Effort;
import org.refugia.model.Event;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.Preset;
import org.refugia.model.State;
import org.refugia.model.Timing;
import org.refugia.system.CompiledSystem;

class ModelFileTest {
    private static final String EVERY_PART = """
            title = "Cod – a “test” stock"
            source = 'made up'

            [parameters]
            r = { value = 0.5, min = 0, max = 3, unit = "1/year", about = "growth" }
            K = 1_000
            E = 2e-1
            σ = -0.25

            [states]
            x = { initial = "K/2", rate = "r*x*(1 - x/K) - catch", max = 2000, unit = "t", about = "stock" }

            [states.debt]
            initial = -1
            rate = "σ*catch"
            min = -inf

            [quantities]
            profit = "3*catch - E"
            catch = "E*x"

            [fishery]
            effort = { E = { max = "r" } }
            yield = "catch"
            rent = "profit"
            biomass = "x"
            discount = 0.05
            reserve = "K"
            without_reserve = "open"

            [time]
            start = 1990
            until = 2020

            [[events]]
            at = 2000
            set = { x = "x/2", debt = 0 }

            [[events]]
            every = 1
            from = 1990.5
            set = { x = "x + 1" }

            [[events]]
            when = "x < 10"
            set = { x = 20 }

            [presets.hard-times]
            about = "overfished"
            set = { E = 0.45 }
            initial = { x = 5 }
            """;

    private static ModelDefinition read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static ModelDefinition read(byte[] content) {
        return TestPlatform.service(ModelFiles.class).read("models/cod.toml", content);
    }

    private static List<String> faults(String text) {
        return catchThrowableOfType(InputException.class, () -> read(text)).faults().stream()
                .map(Fault::toString)
                .toList();
    }

    @Test
    void theReaderAndTheBuilderMakeTheSameDefinition() {
        Map<String, String> halve = new LinkedHashMap<>(Map.of("x", "x/2"));
        halve.put("debt", "0.0");
        ModelDefinition built = ModelDefinition.builder("cod")
                .title("Cod – a “test” stock")
                .source("made up")
                .parameter(new Parameter("r", 0.5, 0, 3, "1/year", "growth"))
                .parameter("K", 1000)
                .parameter("E", 0.2)
                .parameter("σ", -0.25)
                .state(State.of("x", "K/2", "r*x*(1 - x/K) - catch")
                        .withMax(2000)
                        .withUnit("t")
                        .withAbout("stock"))
                .state(State.of("debt", -1, "σ*catch").withMin(Double.NEGATIVE_INFINITY))
                .quantity("profit", "3*catch - E")
                .quantity("catch", "E*x")
                .fishery(Fishery.of(Effort.of("E").withMax("r"))
                        .withYield("catch")
                        .withRent("profit")
                        .withBiomass("x")
                        .withDiscount("0.05")
                        .withReserve("K")
                        .comparedWith("open"))
                .timing(new Timing(1990, OptionalDouble.empty(), OptionalDouble.of(2020), OptionalDouble.empty()))
                .event(new Event(new Event.At("2000.0"), halve))
                .event(new Event(new Event.Every("1.0", "1990.5"), Map.of("x", "x + 1")))
                .event(new Event(new Event.When("x < 10"), Map.of("x", "20.0")))
                .preset(new Preset("hard-times", "overfished", Map.of("E", 0.45), Map.of("x", 5.0)))
                .build();
        assertThat(read(EVERY_PART)).isEqualTo(built);
    }

    @Property(tries = 60, seed = "1")
    void whatIsWrittenReadsBackWhateverItsTextAndNumbers(@ForAll String title, @ForAll long bits) {
        double value = Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) + 0.0 : 1;
        ModelDefinition model = read(EVERY_PART).toBuilder()
                .title(title + "\"\n\\ ” # '''")
                .parameter(Parameter.of("extra", value).withAbout(title))
                .preset(new Preset("two words.", "", Map.of(), Map.of()))
                .build();
        assertThat(read(new TomlFormat().write(model, loss -> {}))).isEqualTo(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void anyEncodingAndLineEndReadsAlike(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                byte[] content = (mark + EVERY_PART.replace("\n", end)).getBytes(Charset.forName(encoding));
                assertThat(read(content)).isEqualTo(read(EVERY_PART));
            }
        }
    }

    @Test
    void aWindowsCodePageReads() {
        String text = "title = \"Pêche – “côtière”\"\n[states]\nx = { initial = 1, rate = \"2×x\" }\n";
        assertThat(read(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(read(text));
    }

    @Test
    void textPastedFromAPaperGivesTheCleanModel() {
        CompiledSystem system = TestPlatform.refugia().compile(read("""
                title = “The “best” stock”
                [parameters]
                μ\u00A0=\u00A0−0.5
                q = 5 × 10⁻⁶
                K = { value = .5e3, min = −∞, about = ‘the stock’s limit’ }
                b = 2×10^−1 # “as printed”
                [states]
                x₁ = { initial = 2., rate = “−µ × x₁·(1 − x₁/K) – q × x₁² + 1e−3÷b” }
                """));
        assertThat(system.definition().title()).isEqualTo("The “best” stock");
        assertThat(system.definition().parameters().get(2).about()).isEqualTo("the stock’s limit");
        assertThat(system.parameterValues()).containsExactly(-0.5, 5e-6, 500, 0.2);
        assertThat(system.evaluate(system.equations().get(0), 0, system.initialState()))
                .isEqualTo(0.5 * 2 * (1 - 2 / 500.0) - 5e-6 * 4 + 1e-3 / 0.2);
    }

    @Test
    void allFaultsComeAtOnceWithTheirLines() {
        assertThat(faults("""
                titel = "x"
                [parameters]
                growth = { value = 5, max = 1 }
                [states]
                x = { initial = 1, rate = "grwoth*x" }
                y = { initial = 1, rtae = "x" }
                z = { initial = 1, rate = "x*(1 - z" }
                [quantities]
                a = "b"
                b = "a"
                [presets.low]
                set = { grow = 1 }
                """))
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .startsWith("models/cod.toml:1:")
                                .contains("titel", "'title'"),
                        fault -> assertThat(fault)
                                .startsWith("models/cod.toml:3:")
                                .contains("at most 1, not 5"),
                        fault -> assertThat(fault)
                                .startsWith("models/cod.toml:5:")
                                .contains("grwoth", "'growth'"),
                        fault -> assertThat(fault)
                                .startsWith("models/cod.toml:6:")
                                .contains("rtae", "'rate'"),
                        fault -> assertThat(fault)
                                .startsWith("models/cod.toml:6:")
                                .contains("no 'rate'"),
                        fault -> assertThat(fault)
                                .startsWith("models/cod.toml:7:")
                                .contains("never closed"),
                        fault -> assertThat(fault)
                                .startsWith("models/cod.toml:9:")
                                .contains("a -> b -> a"),
                        fault -> assertThat(fault)
                                .startsWith("models/cod.toml:12:")
                                .contains("'growth'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            K = 1_000                  | K = 1,5                   | :6:  | decimals with a point
            K = 1_000                  | K = 1/3                   | :6:  | double quotes
            K = 1_000                  | K = "2*r"                 | :6:  | [quantities]
            K = 1_000                  | K = nan                   | :6:  | not nan
            K = 1_000                  | K = 1000;                 | :6:  | semicolon
            K = 1_000                  | r = 1                     | :6:  | previously defined
            source = 'made up'         | format = 2                | :2:  | newer release
            rate = "σ*catch"           | next = "debt"             | :15: | mixes time
            initial = -1               | initial = "x"             | :14: | only parameters
            at = 2000                  | on = 2000                 | :36: | unknown key 'on'
            every = 1                  | every = 0                 | :40: | above 0
            reserve = "K"              | reserve = "k"             | :28: | 'K'
            initial = { x = 5 }        | initial = { x = -5 }      | :51: | at least 0
            """)
    void aFaultNamesItsCauseAndLine(String clean, String faulty, String line, String cause) {
        assertThat(faults(EVERY_PART.replace(clean, faulty)))
                .anySatisfy(fault -> assertThat(fault).contains(line, cause));
    }

    @Test
    void nextMakesADiscreteModel() {
        assertThat(read("[states]\nB = { initial = 1, next = \"2*B\" }").discrete())
                .isTrue();
    }

    @Test
    void anUnusedParameterIsADoubt() {
        List<Fault> doubts =
                TestPlatform.service(ModelFiles.class).doubts(read(EVERY_PART.replace("σ*catch", "catch")));
        assertThat(doubts).singleElement().asString().contains("cod.toml:8", "σ", "unused");
    }

    @Test
    void aHugeFileIsRefusedBeforeItIsParsed() {
        assertThatThrownBy(() -> read("a = 1\n".repeat(100_000))).hasMessageContaining("than the limit of 250000");
    }

    @Test
    void deepTablesAreRefusedWithoutOverflow() {
        for (String deep :
                List.of("a = " + "[".repeat(100_000), "a = " + "{b=".repeat(100_000), "a.".repeat(100_000) + "a = 1")) {
            assertThatThrownBy(() -> read(deep)).isInstanceOf(InputException.class);
        }
    }

    @Property(tries = 1000, seed = "2")
    void aDamagedFileIsReadOrRefusedInWords(@ForAll long seed) {
        Random random = new Random(seed);
        String pieces = "\"'“”‘’[]{}=,.#\\\n −×⁻²σe019x()^";
        StringBuilder text = new StringBuilder(EVERY_PART);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextBoolean() ? "" : "" + pieces.charAt(random.nextInt(pieces.length())));
        }
        try {
            ModelDefinition model = read(text.toString());
            assertThat(read(new TomlFormat().write(model, loss -> {}))).isEqualTo(model);
        } catch (InputException refused) {
            assertThat(refused.getMessage()).startsWith("models/cod.toml");
        }
    }
}
