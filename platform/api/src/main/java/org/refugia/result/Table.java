package org.refugia.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.refugia.chart.Point;

/** Rows under distinct column names. The rows may live outside memory; they can be read any number of times. */
public final class Table {
    private final List<String> columns;
    private final long size;
    private final Iterable<List<Value>> rows;

    private Table(List<String> columns, long size, Iterable<List<Value>> rows) {
        this.columns = columns;
        this.size = size;
        this.rows = rows;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<String> columns() {
        return columns;
    }

    /** The number of rows. */
    public long size() {
        return size;
    }

    /** The rows, each in the order of the columns. */
    public Iterable<List<Value>> rows() {
        return rows;
    }

    /** One column, read into memory. An unknown name is an {@link IllegalArgumentException}. */
    public List<Value> column(String name) {
        return cells(name).toList();
    }

    /** One column as numbers, with NaN for what is none. */
    public double[] numbers(String name) {
        return cells(name).mapToDouble(Value::number).toArray();
    }

    /** Two columns as the points of a chart. */
    public List<Point> points(String x, String y) {
        return Point.zip(numbers(x), numbers(y));
    }

    /** The rows whose cell in a column is this text, read into memory. */
    public Table where(String column, String text) {
        int index = indexOf(column);
        List<List<Value>> chosen =
                stream().filter(row -> row.get(index).text().equals(text)).toList();
        return new Table(columns, chosen.size(), chosen);
    }

    private Stream<Value> cells(String name) {
        int index = indexOf(name);
        return stream().map(row -> row.get(index));
    }

    private Stream<List<Value>> stream() {
        return StreamSupport.stream(rows.spliterator(), false);
    }

    private int indexOf(String name) {
        int index = columns.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("no column '" + name + "' among " + columns);
        }
        return index;
    }

    /** Collects columns, then rows. Not safe to share between threads. */
    public static final class Builder {
        private final Names names = new Names();
        private final List<List<Value>> rows = new ArrayList<>();

        private Builder() {}

        /** Adds columns that the analyzer names. */
        public Builder columns(String... columns) {
            Arrays.stream(columns).forEach(column -> names.add(column, false));
            return this;
        }

        /** Adds columns that the model names. One that clashes with another column gets the prefix {@code model_}. */
        public Builder modelColumns(List<String> columns) {
            columns.forEach(column -> names.add(column, true));
            return this;
        }

        /** Adds a row of scalars (see {@link Value#from}); a {@code double[]} among them fills several columns. */
        public Builder row(@Nullable Object... cells) {
            List<Value> row = new ArrayList<>(names.size());
            for (Object cell : cells) {
                if (cell instanceof double[] numbers) {
                    Arrays.stream(numbers).forEach(number -> row.add(Value.of(number)));
                } else {
                    row.add(Value.from(cell));
                }
            }
            if (row.size() != names.size()) {
                throw new IllegalArgumentException(row.size() + " cells for the columns " + names.resolve());
            }
            rows.add(List.copyOf(row));
            return this;
        }

        public Table build() {
            return build(rows.size(), List.copyOf(rows));
        }

        /** A table of these columns over rows that are kept elsewhere, and that never change. */
        public Table build(long size, Iterable<List<Value>> storedRows) {
            return new Table(names.resolve(), size, storedRows);
        }
    }
}
