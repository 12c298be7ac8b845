package org.refugia.plugin.exporters;

import org.refugia.internal.support.text.Printable;
import org.refugia.result.Value;

/** One column of text: it measures its cells first, then pads them. Numbers line up at their decimal point. */
final class AlignedColumn {
    private final String heading;
    private final int digits;
    private int beforePoint;
    private int fromPoint;
    private int widestText;

    AlignedColumn(String heading, int digits) {
        this.heading = Printable.line(heading);
        this.digits = digits;
        widestText = TextPage.width(this.heading);
    }

    void measure(Value cell) {
        String text = Cells.text(cell, digits);
        if (Cells.isNumber(cell)) {
            int point = point(text);
            beforePoint = Math.max(beforePoint, point);
            fromPoint = Math.max(fromPoint, text.length() - point);
        } else {
            widestText = Math.max(widestText, TextPage.width(text));
        }
    }

    int width() {
        return Math.max(widestText, beforePoint + fromPoint);
    }

    String heading() {
        return padded(heading);
    }

    String rule() {
        return "-".repeat(width());
    }

    String cell(Value cell) {
        String text = Cells.text(cell, digits);
        return padded(Cells.isNumber(cell) ? text.concat(" ".repeat(fromPoint - text.length() + point(text))) : text);
    }

    private String padded(String text) {
        String padding = " ".repeat(width() - TextPage.width(text));
        return beforePoint > 0 ? padding.concat(text) : text.concat(padding);
    }

    private static int point(String number) {
        int point = number.indexOf('.');
        int exponent = number.indexOf('e');
        return point >= 0 ? point : exponent >= 0 ? exponent : number.length();
    }
}
