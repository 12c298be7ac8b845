package org.refugia.internal.ensemble;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A row of numbers for each member of a range.
 *
 * @param first the member of row 0
 * @param numbers row by row; NaN throughout the row of a member that failed
 * @param remarks in the order of the members
 */
public record Batch(long first, int count, int width, double[] numbers, List<Remark> remarks) implements Serializable {
    public double get(int row, int column) {
        return numbers[row * width + column];
    }

    /** Collects the members' results in any order. What is not set is NaN. */
    public static final class Builder {
        private final long first;
        private final int count;
        private final int width;
        private final double[] numbers;
        private final List<Remark> remarks = new ArrayList<>();

        public Builder(long from, long to, int width) {
            first = from;
            count = Math.toIntExact(to - from);
            this.width = width;
            numbers = new double[Math.multiplyExact(count, width)];
            Arrays.fill(numbers, Double.NaN);
        }

        public Builder set(long member, int column, double number) {
            numbers[offset(member) + column] = number;
            return this;
        }

        /** Sets the columns from {@code firstColumn} on. */
        public Builder set(long member, int firstColumn, double[] row) {
            System.arraycopy(row, 0, numbers, offset(member) + firstColumn, row.length);
            return this;
        }

        /** Withdraws the member's numbers. */
        public Builder fail(long member, String reason) {
            Arrays.fill(numbers, offset(member), offset(member) + width, Double.NaN);
            return remark(member, Remark.Kind.FAILURE, reason);
        }

        public Builder remark(long member, Remark.Kind kind, String text) {
            remarks.add(new Remark(member, kind, text));
            return this;
        }

        private int offset(long member) {
            return (int) (member - first) * width;
        }

        public Batch build() {
            remarks.sort(Comparator.comparingLong(Remark::member));
            return new Batch(first, count, width, numbers, List.copyOf(remarks));
        }
    }
}
