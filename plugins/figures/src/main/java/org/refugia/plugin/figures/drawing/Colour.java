package org.refugia.plugin.figures.drawing;

import java.util.HexFormat;

/** An sRGB colour, {@code 0xRRGGBB}, and how much it covers of what lies below. */
public record Colour(int rgb, double opacity) {
    public static final Colour WHITE = of(0xFFFFFF);
    public static final Colour INK = of(0x1A1A1A);

    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public Colour withOpacity(double opacity) {
        return new Colour(rgb, opacity);
    }

    /** The colour that lies this share of the way to another. */
    public Colour towards(Colour other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double channel = (1 - share) * (rgb >> shift & 0xFF) + share * (other.rgb >> shift & 0xFF);
            mixed |= (int) Math.round(channel) << shift;
        }
        return new Colour(mixed, opacity);
    }

    String hex() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
