package org.refugia.plugin.figures.drawing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.refugia.plugin.figures.markup.Tag;

/** Encodes a drawing as SVG. Labels stay text, and there are no ids, so any number can stand in one page. */
public final class Svg {
    private Svg() {}

    public static String document(Drawing drawing) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + fill(Tag.of("svg").with("xmlns", "http://www.w3.org/2000/svg"), drawing) + "\n";
    }

    /** The element for use within HTML. */
    public static Tag inline(Drawing drawing) {
        return fill(Tag.of("svg"), drawing);
    }

    private static Tag fill(Tag svg, Drawing drawing) {
        String width = number(drawing.width());
        String height = number(drawing.height());
        svg.with("width", width)
                .with("height", height)
                .with("viewBox", "0 0 " + width + " " + height)
                .with("role", "img")
                .with("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif")
                .with("fill", Colour.INK.hex())
                .with("stroke-linecap", "round")
                .with("stroke-linejoin", "round")
                .add(Tag.of("title", drawing.description()))
                .add(Tag.of("rect").with("width", width).with("height", height).with("fill", Colour.WHITE.hex()));
        return addAll(svg, drawing.elements());
    }

    private static Tag addAll(Tag parent, List<Element> elements) {
        for (Element element : elements) {
            if (element instanceof Element.Strokes strokes && !strokes.lines().isEmpty()) {
                parent.newLine().add(strokes(strokes));
            } else if (element instanceof Element.Areas areas
                    && !areas.polygons().isEmpty()) {
                Tag path = painted(path(areas.polygons(), "z"), "fill", areas.colour());
                parent.newLine().add(areas.tiled() ? path.with("shape-rendering", "crispEdges") : path);
            } else if (element instanceof Element.Dots dots && !dots.centres().isEmpty()) {
                // A stroke of next to no length is its two round ends: a disc in a dozen bytes.
                Tag path = path(dots.centres().stream().map(List::of).toList(), "h.01");
                parent.newLine().add(stroked(path, dots.colour(), 2 * dots.radius()));
            } else if (element instanceof Element.Label label && !label.text().isBlank()) {
                parent.newLine().add(label(label));
            } else if (element instanceof Element.Shifted shifted) {
                Tag group = Tag.of("g").with("transform", "translate(" + pair(shifted.by()) + ")");
                parent.newLine().add(addAll(group, shifted.elements()));
            }
        }
        return parent;
    }

    private static Tag strokes(Element.Strokes strokes) {
        Tag path = stroked(path(strokes.lines(), ""), strokes.colour(), strokes.width());
        String dashes = strokes.dashes().stream().map(Svg::number).collect(Collectors.joining(" "));
        return dashes.isEmpty() ? path : path.with("stroke-dasharray", dashes);
    }

    private static Tag stroked(Tag path, Colour colour, double width) {
        return painted(path.with("fill", "none"), "stroke", colour).with("stroke-width", number(width));
    }

    private static Tag painted(Tag path, String paint, Colour colour) {
        path.with(paint, colour.hex());
        return colour.opacity() < 1 ? path.with(paint + "-opacity", number(colour.opacity())) : path;
    }

    private static Tag label(Element.Label label) {
        Tag text = Tag.of("text", label.text())
                .with("x", number(label.at().x()))
                .with("y", number(label.at().y()))
                .with("font-size", number(label.size()))
                .with("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT));
        return label.degrees() == 0
                ? text
                : text.with("transform", "rotate(" + number(label.degrees()) + " " + pair(label.at()) + ")");
    }

    /** Steps are taken between rounded places, so that rounding does not add up along a line. */
    private static Tag path(List<List<Spot>> lines, String ending) {
        StringBuilder data = new StringBuilder();
        for (List<Spot> line : lines) {
            Spot previous = rounded(line.get(0));
            data.append('M').append(pair(previous));
            for (Spot spot : line.subList(1, line.size())) {
                Spot next = rounded(spot);
                data.append(step(next.minus(previous)));
                previous = next;
            }
            data.append(ending);
        }
        return Tag.of("path").with("d", data.toString());
    }

    private static String step(Spot way) {
        if (way.y() == 0) {
            return "h" + number(way.x());
        }
        return way.x() == 0 ? "v" + number(way.y()) : "l" + pair(way);
    }

    private static Spot rounded(Spot spot) {
        return new Spot(Math.rint(100 * spot.x()) / 100, Math.rint(100 * spot.y()) / 100);
    }

    private static String pair(Spot spot) {
        return number(spot.x()) + " " + number(spot.y());
    }

    private static String number(double number) {
        return BigDecimal.valueOf(Math.round(100 * number), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
