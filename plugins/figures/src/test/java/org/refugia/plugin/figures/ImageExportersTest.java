package org.refugia.plugin.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refugia.Exporter;
import org.refugia.Selection;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.fault.InputException;
import org.refugia.result.Result;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

class ImageExportersTest {
    static Set<String> samples() {
        return SampleCharts.all().keySet();
    }

    /** Leaves the images in the build folder, to be looked at. */
    @ParameterizedTest
    @MethodSource("samples")
    void everyKindOfChartIsDrawnWithItsLabelsAsText(String name) throws IOException {
        Chart chart = SampleCharts.all().get(name);
        Path folder = Files.createDirectories(Path.of("target", "charts"));
        Files.write(folder.resolve(name + ".svg"), export(new SvgExporter(), chart));
        assertThat(String.join("|", texts(chart)))
                .contains(chart.axes().stream().map(Axis::label).toList());
    }

    @Test
    void aPngHasTheColoursOfItsSeriesAndInkForItsText() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                export(new PngExporter(), SampleCharts.all().get("series"))));
        assertThat(image.getWidth()).isEqualTo(2080);
        int[] pixels = image.getRGB(0, 0, 2080, image.getHeight(), null, 0, 2080);
        assertThat(IntStream.of(pixels).distinct().toArray()).contains(0xFF0072B2, 0xFFD55E00);
        assertThat(IntStream.of(pixels)
                        .limit(2080 * 100)
                        .filter(rgb -> rgb == 0xFF1A1A1A)
                        .count())
                .isGreaterThan(1000);
    }

    @Test
    void markupInALabelStaysText() throws IOException {
        String label = "</text><script>a&\"b\"</script>";
        Chart chart = Chart.of(label, label, "\0", List.of(Layer.Line.of(label, List.of(Point.of(0, 0)))));
        assertThat(texts(chart)).filteredOn(label::equals).hasSize(3);
    }

    @Test
    void theLegendNamesEachLabelWithDataOnce() throws IOException {
        List<Point> points = List.of(Point.of(0, 0), Point.of(1, 1));
        Chart chart = Chart.of(
                "",
                "t",
                "x",
                List.of(Layer.Line.of("a", points), Layer.Line.of("a", points), Layer.Line.of("b", List.of())));
        assertThat(texts(chart)).containsOnlyOnce("a").doesNotContain("b");
    }

    @Test
    void aThousandLapsOfACycleMakeASmallFile() throws IOException {
        List<Point> laps = SampleCharts.curve(200_003, s -> Point.of(Math.cos(6283 * s), Math.sin(6283 * s)));
        assertThat(export(new SvgExporter(), Chart.of("", "x", "y", List.of(Layer.Line.of("", laps)))).length)
                .isLessThan(60_000);
    }

    @Provide
    Arbitrary<List<Point>> awkwardPoints() {
        Arbitrary<Double> numbers = Arbitraries.of(
                0.0,
                -0.0,
                1.0,
                1 + 1e-15,
                -3.0,
                1e-320,
                1e-200,
                1e9,
                1e299,
                Double.MAX_VALUE,
                Double.NEGATIVE_INFINITY,
                Double.NaN);
        return numbers.tuple3()
                .map(xyz -> new Point(xyz.get1(), xyz.get2(), xyz.get3()))
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Property(seed = "4", tries = 100)
    void anyNumbersGiveAFiniteDrawing(
            @ForAll("awkwardPoints") List<Point> points,
            @ForAll boolean log,
            @ForAll boolean flat,
            @ForAll boolean tiled)
            throws IOException {
        Axis x = new Axis("x", points.get(0).y(), points.get(0).z(), log);
        Axis y = new Axis("y", Double.NaN, Double.NaN, log);
        List<Layer> layers = List.of(
                new Layer.HeatMap("h", tiled ? points : List.of()),
                Layer.Line.of("l", points).withArrows(),
                new Layer.Band("b", "", points, points),
                new Layer.Field("f", points, points),
                Layer.Marks.of("m", Layer.Shape.CROSS, points));
        byte[] svg = export(new SvgExporter(), new Chart("", flat ? List.of(x, y) : List.of(x, y, y), layers));
        assertThat(new String(svg, StandardCharsets.UTF_8))
                .doesNotContain("NaN", "Infinity")
                .doesNotContainPattern(" d=\"[^\"]*\\d{4}");
    }

    @Test
    void aResultWithoutAChartIsRefused() {
        assertThatThrownBy(() -> new SvgExporter()
                        .write(Result.builder().build(), Selection.DEFAULT, new ByteArrayOutputStream()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no chart");
    }

    private static byte[] export(Exporter exporter, Chart chart) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(Result.builder().chart("only", () -> chart).build(), Selection.DEFAULT, out);
        return out.toByteArray();
    }

    private static List<String> texts(Chart chart) throws IOException {
        try {
            NodeList texts = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(export(new SvgExporter(), chart)))
                    .getElementsByTagName("text");
            return IntStream.range(0, texts.getLength())
                    .mapToObj(i -> texts.item(i).getTextContent())
                    .toList();
        } catch (SAXException | ParserConfigurationException e) {
            throw new AssertionError("not well-formed", e);
        }
    }
}
