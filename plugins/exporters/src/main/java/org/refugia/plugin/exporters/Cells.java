package org.refugia.plugin.exporters;

import java.util.List;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Printable;
import org.refugia.result.Value;

/** Scalars as people read them. */
final class Cells {
    static final int DIGITS = 6;
    private static final int MOST_DIGITS = 12;

    private Cells() {}

    static String text(Value value, int digits) {
        if (value instanceof Value.Whole whole) {
            return Long.toString(whole.count());
        } else if (value instanceof Value.Real) {
            return Numbers.rounded(value.number(), digits);
        }
        return value instanceof Value.Missing ? "-" : Printable.line(value.text());
    }

    static boolean isNumber(Value value) {
        return value instanceof Value.Real || value instanceof Value.Whole;
    }

    /** The digits that tell each row's first cell from the next one's, such as the times 1990.125 and 1990.126. */
    static int digitsOfFirstColumn(Iterable<List<Value>> rows) {
        int digits = DIGITS;
        double previous = Double.NaN;
        for (List<Value> row : rows) {
            double number = row.isEmpty() ? Double.NaN : row.get(0).number();
            double needed = Math.floor(Math.log10(Math.abs(number)))
                    - Math.floor(Math.log10(Math.abs(number - previous) * (1 + 1e-6)))
                    + 1;
            if (needed > digits && needed <= MOST_DIGITS) {
                digits = (int) needed;
            }
            previous = number;
        }
        return digits;
    }
}
