package org.refugia.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refugia.chart.Chart;

/** What an analysis found. Values, tables and charts keep the order in which they were added, the main one first. */
public final class Result {
    private final Map<String, Value> values;
    private final Map<String, Table> tables;
    private final Map<String, Supplier<Chart>> charts;
    private final List<String> warnings;
    private final List<String> notes;
    private final Optional<Provenance> provenance;

    private Result(Builder builder) {
        Map<String, Value> named = new LinkedHashMap<>();
        List<String> names = builder.names.resolve();
        for (int i = 0; i < names.size(); i++) {
            named.put(names.get(i), builder.values.get(i));
        }
        values = Collections.unmodifiableMap(named);
        tables = Collections.unmodifiableMap(new LinkedHashMap<>(builder.tables));
        charts = new LinkedHashMap<>(builder.charts);
        warnings = List.copyOf(builder.warnings);
        notes = List.copyOf(builder.notes);
        provenance = Optional.ofNullable(builder.provenance);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with all of this result. */
    public Builder toBuilder() {
        Builder builder = new Builder().warnings(warnings);
        values.forEach(builder::value);
        builder.tables.putAll(tables);
        builder.charts.putAll(charts);
        builder.notes.addAll(notes);
        builder.provenance = provenance.orElse(null);
        return builder;
    }

    public Map<String, Value> values() {
        return values;
    }

    /** One value. Here and below, an unknown name is an {@link IllegalArgumentException}. */
    public Value value(String name) {
        return named(values, "value", name);
    }

    /** One value as a number; NaN if it does not exist. */
    public double number(String name) {
        return value(name).number();
    }

    public Map<String, Table> tables() {
        return tables;
    }

    public Table table(String name) {
        return named(tables, "table", name);
    }

    public List<String> chartNames() {
        return List.copyOf(charts.keySet());
    }

    /** Makes one chart, which may take some computing. */
    public Chart chart(String name) {
        return named(charts, "chart", name).get();
    }

    /** Reasons to doubt the numbers, or to look twice. */
    public List<String> warnings() {
        return warnings;
    }

    /** How to read the numbers: what is sampled or local, and why a value does not exist. */
    public List<String> notes() {
        return notes;
    }

    /** Present on every result that the facade returns. */
    public Optional<Provenance> provenance() {
        return provenance;
    }

    private static <V> V named(Map<String, V> parts, String kind, String name) {
        V part = parts.get(name);
        if (part == null) {
            throw new IllegalArgumentException("no " + kind + " '" + name + "' among " + parts.keySet());
        }
        return part;
    }

    /** Collects the parts of a result. Not safe to share between threads. */
    public static final class Builder {
        private final Names names = new Names();
        private final List<Value> values = new ArrayList<>();
        private final Map<String, Table> tables = new LinkedHashMap<>();
        private final Map<String, Supplier<Chart>> charts = new LinkedHashMap<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private final Set<String> notes = new LinkedHashSet<>();
        private @Nullable Provenance provenance;

        private Builder() {}

        /** Adds a scalar (see {@link Value#from}) that the analyzer names. */
        public Builder value(String name, @Nullable Object scalar) {
            values.add(Value.from(scalar));
            names.add(name, false);
            return this;
        }

        /** Adds numbers that the model names. One that clashes with another value gets the prefix {@code model_}. */
        public Builder modelValues(List<String> modelNames, double... numbers) {
            if (modelNames.size() != numbers.length) {
                throw new IllegalArgumentException(numbers.length + " numbers for the names " + modelNames);
            }
            for (int i = 0; i < numbers.length; i++) {
                values.add(Value.of(numbers[i]));
                names.add(modelNames.get(i), true);
            }
            return this;
        }

        public Builder table(String name, Table table) {
            tables.put(name, table);
            return this;
        }

        /** Adds a chart that is made only if it is asked for. */
        public Builder chart(String name, Supplier<Chart> chart) {
            charts.put(name, chart);
            return this;
        }

        /** Adds a warning, unless the result has it already. */
        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        public Builder warnings(List<String> more) {
            warnings.addAll(more);
            return this;
        }

        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        /** The facade calls this; an analyzer need not. */
        public Builder provenance(Provenance provenance) {
            this.provenance = provenance;
            return this;
        }

        public Result build() {
            return new Result(this);
        }
    }
}
