package org.refugia.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of columns or values. Where an analyzer's name and a model's clash, the model's gives way. */
final class Names {
    private record Entry(String name, boolean fromModel) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(String name, boolean fromModel) {
        entries.add(new Entry(name, fromModel));
    }

    int size() {
        return entries.size();
    }

    /** The names in the order added, each one distinct. */
    List<String> resolve() {
        Set<String> wanted = new HashSet<>();
        entries.forEach(entry -> wanted.add(entry.name));
        Set<String> taken = new HashSet<>();
        List<String> resolved =
                new ArrayList<>(entries.stream().map(Entry::name).toList());
        for (boolean fromModel : List.of(false, true)) {
            for (int i = 0; i < entries.size(); i++) {
                String name = resolved.get(i);
                if (entries.get(i).fromModel == fromModel && !taken.add(name)) {
                    do {
                        name = "model_" + name;
                    } while (wanted.contains(name) || !taken.add(name));
                    resolved.set(i, name);
                }
            }
        }
        return List.copyOf(resolved);
    }
}
