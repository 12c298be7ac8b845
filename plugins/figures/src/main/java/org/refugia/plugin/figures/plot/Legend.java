package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Element.Anchor;
import org.refugia.plugin.figures.drawing.Spot;
import org.refugia.plugin.figures.drawing.Typeface;

/** The key to a chart's layers, in centred rows. It names only what can be seen. */
final class Legend {
    private static final int MOST_ENTRIES = 24;
    private static final double ROOM = Sheet.WIDTH - 2 * Sheet.MARGIN;
    private static final double LINE_SAMPLE = 27;
    private static final double MARK_SAMPLE = 13;
    private static final double AFTER_SAMPLE = 5;
    private static final double BETWEEN_ENTRIES = 15;

    /** A sample is drawn about the origin. */
    private record Entry(String text, double sampleWidth, List<Element> sample) {
        Entry {
            text = Typeface.fitted(text, Sheet.SMALL_TEXT, ROOM - sampleWidth - AFTER_SAMPLE);
        }

        double width() {
            return sampleWidth + AFTER_SAMPLE + Typeface.width(text, Sheet.SMALL_TEXT);
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Integer> bandsByGroup = new HashMap<>();

    Legend(Chart chart, Space space, Palette palette) {
        for (Layer layer : chart.layers()) {
            if (layer instanceof Layer.Regions regions) {
                addClasses(regions);
            } else if (!layer.label().isEmpty() && isVisible(layer, space)) {
                add(layer, palette.of(layer));
            }
        }
        // A lone entry that repeats the axis's label tells nothing.
        if (entries.size() == 1) {
            entries.remove(chart.axes().get(1).label());
        }
    }

    private static boolean isVisible(Layer layer, Space space) {
        if (layer instanceof Layer.Bars || layer instanceof Layer.Band) {
            return true;
        }
        Iterable<Point> shares = () -> Space.points(layer).map(space::shares).iterator();
        return Space.points(layer).map(space::shares).anyMatch(Clipping::isInside)
                || (layer instanceof Layer.Line && !Clipping.line(shares).isEmpty());
    }

    private void add(Layer layer, Colour colour) {
        List<Spot> centre = List.of(new Spot(0, 0));
        if (layer instanceof Layer.Line line) {
            List<Spot> sample = List.of(new Spot(-LINE_SAMPLE / 2, 0), new Spot(LINE_SAMPLE / 2, 0));
            add(line.label(), LINE_SAMPLE, List.of(Symbols.line(List.of(sample), line.stroke(), colour)));
        } else if (layer instanceof Layer.Marks marks) {
            add(marks.label(), MARK_SAMPLE, Symbols.marks(centre, marks.shape(), colour, Symbols.MARK_RADIUS));
        } else if (layer instanceof Layer.Field) {
            Element arrow = Symbols.field(Symbols.arrow(centre.get(0), new Spot(1, 0), MARK_SAMPLE));
            add(layer.label(), MARK_SAMPLE, List.of(arrow));
        } else if (layer instanceof Layer.Band band && !entries.containsKey(band.label())) {
            // Bands of one group lie within each other, so each shows through the next.
            int depth = bandsByGroup.merge(band.group(), 1, Integer::sum);
            addSwatch(layer.label(), colour.withOpacity(1 - Math.pow(1 - Symbols.BAND_OPACITY, depth)));
        } else if (layer instanceof Layer.Bars) {
            addSwatch(layer.label(), colour);
        }
    }

    private void addClasses(Layer.Regions regions) {
        int classes = regions.classes().size();
        IntStream.range(0, classes)
                .filter(index -> regions.cells().stream().anyMatch(cell -> cell.z() == index))
                .forEach(index -> addSwatch(regions.classes().get(index), Palette.ofClass(index, classes)));
    }

    private void addSwatch(String label, Colour colour) {
        View swatch = View.flat(-MARK_SAMPLE / 2, -MARK_SAMPLE / 2, MARK_SAMPLE, MARK_SAMPLE);
        add(label, MARK_SAMPLE, List.of(new Element.Areas(List.of(swatch.rectangle(0, 0, 1, 1)), colour, false)));
    }

    private void add(String label, double sampleWidth, List<Element> sample) {
        entries.computeIfAbsent(label, text -> new Entry(text, sampleWidth, sample));
    }

    void draw(Sheet sheet) {
        List<Entry> shown = new ArrayList<>(entries.values());
        if (shown.size() > MOST_ENTRIES) {
            List<Entry> middle = shown.subList(MOST_ENTRIES - 2, shown.size() - 1);
            Entry more = new Entry("… " + middle.size() + " more …", 0, List.of());
            middle.clear();
            shown.add(shown.size() - 1, more);
        }
        int start = 0;
        for (int end = 1; end <= shown.size(); end++) {
            if (end == shown.size() || width(shown.subList(start, end + 1)) > ROOM) {
                drawRow(shown.subList(start, end), sheet);
                start = end;
            }
        }
    }

    private static double width(List<Entry> row) {
        return row.stream().mapToDouble(Entry::width).sum() + BETWEEN_ENTRIES * (row.size() - 1);
    }

    private static void drawRow(List<Entry> row, Sheet sheet) {
        Spot at = new Spot((Sheet.WIDTH - width(row)) / 2, sheet.top() + Sheet.LINE / 2);
        for (Entry entry : row) {
            sheet.add(new Element.Shifted(at.plus(entry.sampleWidth / 2, 0), entry.sample));
            sheet.smallText(entry.text, at.plus(entry.sampleWidth + AFTER_SAMPLE, Sheet.HALF_DIGIT), Anchor.START);
            at = at.plus(entry.width() + BETWEEN_ENTRIES, 0);
        }
        sheet.advance(Sheet.LINE);
    }
}
