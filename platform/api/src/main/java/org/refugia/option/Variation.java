package org.refugia.option;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/** The values that a parameter or an initial state is to take. */
public sealed interface Variation {
    String name();

    /** The least value. */
    double low();

    /** The greatest value. */
    double high();

    /** The values, both ends included; a {@link Range} gives {@code defaultCount} of them, at least 2. */
    List<Double> values(int defaultCount);

    /** {@code name=low:high}: the analyzer chooses the points. */
    record Range(String name, double low, double high) implements Variation {
        @Override
        public List<Double> values(int defaultCount) {
            return new Grid(name, low, high, defaultCount).values(defaultCount);
        }
    }

    /** {@code name=low:high:count}: evenly spaced points. */
    record Grid(String name, double low, double high, int count) implements Variation {
        @Override
        public List<Double> values(int defaultCount) {
            return new AbstractList<>() {
                @Override
                public Double get(int index) {
                    return Objects.checkIndex(index, count) == count - 1
                            ? high
                            : low + (high - low) * index / (count - 1);
                }

                @Override
                public int size() {
                    return count;
                }
            };
        }
    }

    /** {@code name=a,b,c}: these points, in this order. */
    record Points(String name, List<Double> points) implements Variation {
        public Points {
            points = List.copyOf(points);
        }

        @Override
        public double low() {
            return points.stream().min(Double::compare).orElseThrow();
        }

        @Override
        public double high() {
            return points.stream().max(Double::compare).orElseThrow();
        }

        @Override
        public List<Double> values(int defaultCount) {
            return points;
        }
    }
}
