package org.refugia.plugin.figures.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.plugin.figures.drawing.Typeface;
import org.refugia.plugin.figures.markup.Scripts;

/**
 * Round values along a scale.
 *
 * @param factor names the power of ten that the ticks' texts leave out, if they do
 */
record Ticks(String label, String factor, List<Tick> all) {
    private static final double SLACK = 1e-9;
    private static final int LEAST_PLAIN_EXPONENT = -3;
    private static final int GREATEST_PLAIN_EXPONENT = 4;
    private static final double GAP_BETWEEN_TEXTS = 14;

    record Tick(double share, String text) {}

    /** Ticks that cut the scale into at most about this many parts. */
    static Ticks of(Scale scale, int parts) {
        double low = Math.min(scale.low(), scale.high());
        double high = Math.max(scale.low(), scale.high());
        if (!scale.logarithmic()) {
            return evenlySpaced(scale, low, high, parts);
        }
        return high - low < 1
                ? evenlySpaced(scale, Math.pow(10, low), Math.pow(10, high), parts)
                : byDecades(scale, low, high, parts);
    }

    /** As many ticks as have room side by side along an axis of this length. */
    static Ticks along(Scale scale, double length) {
        int parts = 8;
        Ticks ticks = of(scale, parts);
        while (parts > 2 && ticks.crowd(length)) {
            ticks = of(scale, --parts);
        }
        return ticks;
    }

    /** The axis's title on one line. The label may be cut short, but never the factor. */
    String titleWithin(double room) {
        return Typeface.fitted(label, Sheet.TEXT, room - Typeface.width(factor, Sheet.TEXT)) + factor;
    }

    /** Likewise on up to two lines. */
    List<String> titleLines(double room) {
        List<String> lines =
                new ArrayList<>(Typeface.wrapped(label, Sheet.TEXT, room - Typeface.width(factor, Sheet.TEXT), 2));
        String last = lines.isEmpty() ? "" : lines.remove(lines.size() - 1);
        lines.add(last + factor);
        return lines;
    }

    double widestText() {
        return all.stream()
                .mapToDouble(tick -> Typeface.width(tick.text, Sheet.SMALL_TEXT))
                .max()
                .orElse(0);
    }

    private boolean crowd(double length) {
        double needed = widestText() + GAP_BETWEEN_TEXTS;
        return IntStream.range(1, all.size())
                .anyMatch(i -> length * Math.abs(all.get(i).share - all.get(i - 1).share) < needed);
    }

    private static Ticks evenlySpaced(Scale scale, double low, double high, int parts) {
        BigDecimal step = roundStep((high - low) / parts);
        long first = (long) Math.ceil(low / step.doubleValue() - SLACK);
        long last = (long) Math.floor(high / step.doubleValue() + SLACK);
        if (last - first < 2 && parts < 6) {
            return evenlySpaced(scale, low, high, parts + 1);
        }
        BigDecimal largest = step.multiply(BigDecimal.valueOf(Math.max(Math.abs(first), Math.abs(last))));
        int exponent = largest.precision() - largest.scale() - 1;
        int power = isPlain(exponent) ? 0 : exponent;
        List<Tick> ticks = new ArrayList<>();
        for (long multiple = first; multiple <= last; multiple++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(multiple));
            String text = multiple == 0 ? "0" : value.scaleByPowerOfTen(-power).toPlainString();
            ticks.add(new Tick(scale.share(value.doubleValue()), text.replace('-', '−')));
        }
        String factor = power == 0 ? "" : " (×" + Scripts.powerOfTen(power) + ")";
        return new Ticks(scale.label(), factor, ticks);
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller than the given step. */
    private static BigDecimal roundStep(double least) {
        int exponent = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, exponent) - SLACK;
        int round = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        return BigDecimal.valueOf(round).scaleByPowerOfTen(exponent).stripTrailingZeros();
    }

    private static Ticks byDecades(Scale scale, double low, double high, int parts) {
        int stride = (int) Math.ceil((high - low) / parts);
        List<Integer> multiples = high - low < 2 || 3 * (high - low) <= parts ? List.of(1, 2, 5) : List.of(1);
        boolean plain = isPlain((int) Math.floor(low + SLACK)) && isPlain((int) Math.floor(high));
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(low); exponent <= high + SLACK; exponent++) {
            for (int multiple : multiples) {
                BigDecimal value = BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent);
                double share = scale.share(value.doubleValue());
                if (exponent % stride == 0 && share >= -SLACK && share <= 1 + SLACK) {
                    String power = (multiple == 1 ? "" : multiple + "×") + Scripts.powerOfTen(exponent);
                    ticks.add(new Tick(share, plain ? value.toPlainString() : power));
                }
            }
        }
        return new Ticks(scale.label(), "", ticks);
    }

    private static boolean isPlain(int exponent) {
        return exponent >= LEAST_PLAIN_EXPONENT && exponent <= GREATEST_PLAIN_EXPONENT;
    }
}
