package org.refugia.plugin.figures.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.refugia.internal.support.text.Printable;

/**
 * Measures and outlines text in the bundle's own copy of Liberation Sans, which has the widths of Arial and Helvetica.
 * Java's font system is left out because it fails on a machine without fonts, and differs from one machine to the next.
 */
public final class Typeface {
    private static final String FONT_FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final TrueTypeFont FONT = load();
    private static final double SCRIPT_SIZE = 0.64;
    private static final double SCRIPT_RISE = 0.33;
    private static final double SCRIPT_DROP = -0.15;

    /** A glyph, with its size, its height above the baseline and its advance, all in ems. */
    private record Glyph(int id, double size, double rise, double advance) {}

    private Typeface() {}

    public static double width(String text, double size) {
        return size
                * Printable.line(text)
                        .codePoints()
                        .mapToDouble(character -> glyph(character).advance)
                        .sum();
    }

    /** The text, cut short with an ellipsis if it is wider than the room for it. */
    public static String fitted(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        int end = 0;
        double used = width("…", size);
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            used += width(text.substring(end, next), size);
            if (used > room) {
                break;
            }
            end = next;
        }
        return text.substring(0, end) + "…";
    }

    /** The text broken at spaces into at most {@code mostLines}, of which the last may be cut short. */
    public static List<String> wrapped(String text, double size, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : Printable.line(text).strip().split(" +", -1)) {
            if (!line.isEmpty() && lines.size() + 1 < mostLines && width(line + " " + word, size) > room) {
                lines.add(fitted(line.toString(), size, room));
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        if (!line.isEmpty()) {
            lines.add(fitted(line.toString(), size, room));
        }
        return lines;
    }

    /** Whether every character of the text has a glyph. */
    static boolean covers(String text) {
        return Printable.line(text).codePoints().allMatch(character -> glyph(character).id != 0);
    }

    /** The text as a shape that starts at the origin. */
    static synchronized Shape outline(String text, double size) {
        Path2D outline = new Path2D.Double();
        double x = 0;
        try {
            for (int character : Printable.line(text).codePoints().toArray()) {
                Glyph glyph = glyph(character);
                GlyphData data = FONT.getGlyph().getGlyph(glyph.id);
                double scale = size * glyph.size / FONT.getUnitsPerEm();
                if (data != null) {
                    AffineTransform place = new AffineTransform(scale, 0, 0, -scale, x, -size * glyph.rise);
                    outline.append(data.getPath().getPathIterator(place), false);
                }
                x += size * glyph.advance;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return outline;
    }

    /** The font lacks most raised and lowered characters, so those are its plain ones made small. */
    private static synchronized Glyph glyph(int character) {
        try {
            CmapLookup glyphs = FONT.getUnicodeCmapLookup();
            boolean raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾".indexOf(character) >= 0;
            boolean lowered = (character >= 0x2080 && character <= 0x209C) || "ᵢⱼᵣᵤᵥ".indexOf(character) >= 0;
            int plain = raised || lowered
                    ? Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC)
                            .codePointAt(0)
                    : character;
            int id = glyphs.getGlyphId(plain);
            double size = plain == character ? 1 : SCRIPT_SIZE;
            double advance = id == 0 ? 1 : size * FONT.getAdvanceWidth(id) / FONT.getUnitsPerEm();
            return new Glyph(id, size, raised ? SCRIPT_RISE : lowered ? SCRIPT_DROP : 0, advance);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TrueTypeFont load() {
        try (InputStream in =
                Objects.requireNonNull(Typeface.class.getResourceAsStream(FONT_FILE), "the bundle lacks its font")) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
