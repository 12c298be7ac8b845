package org.refugia.plugin.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.Fault;
import org.refugia.fault.Place;
import org.refugia.internal.support.text.Suggestions;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a model file. A value of the wrong type is reported at its line, and then counts as absent. */
final class Section {
    /** Where the reading of one file leaves its faults, and the places of its parts. */
    record Sink(String file, Consumer<Fault> faults, BiConsumer<String, Place> places) {}

    private final TomlTable table;
    private final String path;
    private final int line;
    private final Sink sink;

    Section(TomlTable table, String path, int line, Sink sink) {
        this.table = table;
        this.path = path;
        this.line = line;
        this.sink = sink;
        sink.places.accept(path, new Place(sink.file, line));
    }

    /** In the order of the file. */
    List<String> keys() {
        List<String> keys = new ArrayList<>(table.keySet());
        keys.sort(Comparator.comparingInt(this::lineOf));
        return keys;
    }

    Section allowing(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                fault(
                        key,
                        (path.isEmpty() ? "" : "in " + path + ": ") + Suggestions.message("key", key, List.of(known)));
            }
        }
        return this;
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    boolean isSection(String key) {
        return value(key) instanceof TomlTable;
    }

    boolean isText(String key) {
        return value(key) instanceof String;
    }

    Optional<String> text(String key) {
        return typed(key, String.class, "text in quotes");
    }

    OptionalDouble number(String key) {
        Optional<Number> number = typed(key, Number.class, "a number");
        if (number.isPresent() && Double.isNaN(number.get().doubleValue())) {
            fault(key, pathOf(key) + " must be a number, not nan");
            return OptionalDouble.empty();
        }
        return number.isPresent() ? OptionalDouble.of(number.get().doubleValue()) : OptionalDouble.empty();
    }

    /** An expression, or a number as the Java builder would write it. */
    Optional<String> formula(String key) {
        if (!(value(key) instanceof Number)) {
            return typed(key, String.class, "a number, or an expression in quotes");
        }
        OptionalDouble number = number(key);
        return number.isPresent()
                ? Optional.of(Double.toString(number.getAsDouble()).replace("Infinity", "inf"))
                : Optional.empty();
    }

    Optional<Section> section(String key) {
        return typed(key, TomlTable.class, "a table").map(inner -> new Section(inner, pathOf(key), lineOf(key), sink));
    }

    /** The tables of {@code [[key]]}. */
    List<Section> sections(String key) {
        List<Section> sections = new ArrayList<>();
        Optional<TomlArray> array = typed(key, TomlArray.class, "a list of tables, each under [[" + key + "]]");
        for (int i = 0; array.isPresent() && i < array.get().size(); i++) {
            if (array.get().get(i) instanceof TomlTable inner) {
                sections.add(new Section(
                        inner,
                        pathOf(key) + "." + sections.size(),
                        lineOf(array.get().inputPositionOf(i)),
                        sink));
            } else {
                fault(key, pathOf(key) + " must hold only tables, each under [[" + key + "]]");
            }
        }
        return sections;
    }

    /** Reports at the key's line, or at the table's if the key is absent. */
    void fault(String key, String message) {
        sink.faults.accept(new Fault(message, place(key)));
    }

    Place place(String key) {
        return new Place(sink.file, lineOf(key));
    }

    private <T> Optional<T> typed(String key, Class<T> type, String expected) {
        Object value = value(key);
        if (value != null && !type.isInstance(value)) {
            fault(key, pathOf(key) + " must be " + expected + ", not " + describe(value));
        }
        return Optional.ofNullable(value).filter(type::isInstance).map(type::cast);
    }

    private @Nullable Object value(String key) {
        Object value = table.get(List.of(key));
        if (value != null) {
            sink.places.accept(pathOf(key), place(key));
        }
        return value;
    }

    private static String describe(Object value) {
        if (value instanceof String text) {
            return "the text \"" + Suggestions.abridge(text) + "\"";
        }
        return value instanceof TomlTable ? "a table" : value instanceof TomlArray ? "a list" : value.toString();
    }

    private String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private int lineOf(String key) {
        return lineOf(table.inputPositionOf(List.of(key)));
    }

    private int lineOf(@Nullable TomlPosition position) {
        return position == null ? line : position.line();
    }
}
