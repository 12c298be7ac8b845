package org.refugia.plugin.figures.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.plugin.figures.drawing.Colour;

/** The colours of one chart. All can be told apart with the common kinds of colour blindness. */
final class Palette {
    static final Colour GRID = Colour.of(0xE6E6E6);
    static final Colour FRAME = Colour.of(0x555555);
    static final Colour FIELD = Colour.of(0xA0A0A0);

    /** Okabe and Ito's colours without the yellow, which is faint on white, and two of Tol's muted ones. */
    private static final List<Colour> SERIES =
            colours(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x882255);

    /** Tol's light colours, on which lines and marks stay visible. */
    private static final List<Colour> AREAS =
            colours(0x77AADD, 0xEE8866, 0xEEDD88, 0x44BB99, 0xFFAABB, 0x99DDFF, 0xAAAA00, 0xDDDDDD);

    /** Viridis, by van der Walt and Smith, at every tenth: its lightness rises evenly. */
    private static final List<Colour> RAMP = colours(
            0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26,
            0xFDE725);

    private final List<String> groups;

    Palette(Chart chart) {
        groups = chart.layers().stream()
                .map(Palette::group)
                .filter(group -> !group.isEmpty())
                .distinct()
                .toList();
    }

    Colour of(Layer layer) {
        int index = groups.indexOf(group(layer));
        if (index < 0) {
            return layer instanceof Layer.Bars ? SERIES.get(0) : layer instanceof Layer.Line ? FRAME : Colour.INK;
        }
        return groups.size() <= SERIES.size() ? SERIES.get(index) : ramp(0.9 * index / (groups.size() - 1));
    }

    static Colour ofClass(int index, int classes) {
        return classes <= AREAS.size() ? AREAS.get(index) : ramp((double) index / (classes - 1));
    }

    /** The colour at a share, from 0 to 1, of a continuous scale. */
    static Colour ramp(double share) {
        double place = Math.max(0, Math.min(1, share)) * (RAMP.size() - 1);
        int below = Math.min((int) place, RAMP.size() - 2);
        return RAMP.get(below).towards(RAMP.get(below + 1), place - below);
    }

    private static String group(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return line.group();
        } else if (layer instanceof Layer.Marks marks) {
            return marks.group();
        } else if (layer instanceof Layer.Band band) {
            return band.group();
        }
        return layer instanceof Layer.Bars ? layer.label() : "";
    }

    private static List<Colour> colours(int... rgb) {
        return IntStream.of(rgb).mapToObj(Colour::of).toList();
    }
}
