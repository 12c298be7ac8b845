package org.refugia.engine.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.refugia.engine.expression.Node;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Expression;
import org.refugia.model.ModelDefinition;

/** Writes the quantities out, each after those that it uses, and finds any that are defined in a circle. */
final class Quantities {
    private final Formulas formulas;
    private final Scope scope;
    private final Findings findings;
    private final Map<String, Expression> trees = new LinkedHashMap<>();
    private final Map<String, Set<String>> waitingFor = new LinkedHashMap<>();
    private final Map<String, List<String>> users = new HashMap<>();

    private Quantities(Formulas formulas, Scope scope, Findings findings) {
        this.formulas = formulas;
        this.scope = scope;
        this.findings = findings;
    }

    /** Defines each quantity in the scope, and returns them in the order of the definition. */
    static Map<String, Expression> resolve(ModelDefinition model, Formulas formulas, Scope scope, Findings findings) {
        Quantities quantities = new Quantities(formulas, scope, findings);
        for (Map.Entry<String, String> entry : model.quantities().entrySet()) {
            quantities.parse(
                    entry.getKey(), entry.getValue(), model.quantities().keySet());
        }
        quantities.resolveInOrder();
        quantities.reportCircles();
        return Collections.unmodifiableMap(quantities.trees);
    }

    private void parse(String name, String text, Set<String> all) {
        Expression tree = formulas.parse("quantities." + name, "the quantity " + name, text);
        trees.put(name, tree);
        Set<String> used = new LinkedHashSet<>();
        for (Expression symbol : tree.variables()) {
            Optional<String> own = scope.ownName(symbol.name());
            if (own.isPresent() && all.contains(own.get()) && used.add(own.get())) {
                users.computeIfAbsent(own.get(), key -> new ArrayList<>()).add(name);
            }
        }
        waitingFor.put(name, used);
    }

    /** Kahn's topological sort. */
    private void resolveInOrder() {
        Deque<String> ready = new ArrayDeque<>();
        for (Map.Entry<String, Set<String>> entry : waitingFor.entrySet()) {
            if (entry.getValue().isEmpty()) {
                ready.add(entry.getKey());
            }
        }
        while (!ready.isEmpty()) {
            String name = ready.remove();
            waitingFor.remove(name);
            Expression meaning = resolve(name);
            scope.define(name, meaning);
            trees.put(name, meaning);
            for (String user : users.getOrDefault(name, List.of())) {
                Set<String> needs = Objects.requireNonNull(waitingFor.get(user));
                if (needs.remove(name) && needs.isEmpty()) {
                    ready.add(user);
                }
            }
        }
    }

    private Expression resolve(String name) {
        return formulas.resolve("quantities." + name, "the quantity " + name, Objects.requireNonNull(trees.get(name)));
    }

    /** Whatever still waits is on a circle or leads to one, so following its needs must come round. */
    private void reportCircles() {
        Set<String> visited = new HashSet<>();
        for (String start : waitingFor.keySet()) {
            List<String> path = new ArrayList<>();
            String name = start;
            while (visited.add(name)) {
                path.add(name);
                name = Objects.requireNonNull(waitingFor.get(name)).iterator().next();
            }
            if (path.contains(name)) {
                String circle = String.join(" -> ", path.subList(path.indexOf(name), path.size())) + " -> " + name;
                findings.add(
                        "quantities." + name,
                        "the quantity " + name + " depends on itself: " + Suggestions.abridge(circle));
            }
            scope.define(start, Node.ONE);
            // Its unknown names are faults of their own.
            trees.put(start, resolve(start));
        }
    }
}
