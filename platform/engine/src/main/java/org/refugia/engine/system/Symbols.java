package org.refugia.engine.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refugia.engine.expression.Node;
import org.refugia.math.Expression;

/** The states or the parameters of a system, by position and by name. */
final class Symbols {
    private final List<String> names;
    private final List<Expression> symbols;
    private final Map<String, Integer> indices = new HashMap<>();

    Symbols(List<String> names) {
        this.names = List.copyOf(names);
        List<Expression> nodes = new ArrayList<>();
        for (String name : names) {
            indices.put(name, nodes.size());
            nodes.add(Node.symbol(name));
        }
        symbols = List.copyOf(nodes);
    }

    List<String> names() {
        return names;
    }

    List<Expression> symbols() {
        return symbols;
    }

    /** Negative for an unknown name. */
    int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }
}
