package org.refugia.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.Analyzer;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.option.Option;

/**
 * The options of a call that names another analyzer, shared out as {@link Option#analyzer} describes.
 *
 * @param prefix what marks an option as meant for the inner analyzer alone
 */
record Delegation(Analyzer analyzer, String prefix, Map<String, List<String>> outer, Map<String, List<String>> inner) {
    static Optional<Delegation> of(Analyzer caller, Map<String, List<String>> given, Run run) {
        for (Option<?> option : caller.options()) {
            if (option.kind() == Option.Kind.ANALYZER) {
                List<String> named = given.getOrDefault(
                        option.name(), option.defaultText().stream().toList());
                if (named.contains(caller.id())) {
                    throw new InputException(caller.id() + " cannot run itself: give " + option + " another analyzer");
                } else if (!named.isEmpty()) {
                    Delegation delegation = new Delegation(
                            run.analyzer(named.get(0)),
                            option.name() + "-",
                            new LinkedHashMap<>(),
                            new LinkedHashMap<>());
                    given.forEach((name, values) -> delegation.shareOut(caller, name, values));
                    return Optional.of(delegation);
                }
            }
        }
        return Optional.empty();
    }

    private void shareOut(Analyzer caller, String name, List<String> values) {
        Optional<Option<?>> own = declared(caller, name);
        boolean handedOn = declared(analyzer, name).isPresent()
                && own.filter(option -> option.kind() == Option.Kind.VARIATION || option.kind() == Option.Kind.ANALYZER)
                        .isEmpty();
        if (own.isPresent()) {
            outer.put(name, values);
        }
        if (handedOn) {
            inner.putIfAbsent(name, values);
        } else if (own.isEmpty() && name.startsWith(prefix)) {
            inner.put(name.substring(prefix.length()), values);
        } else if (own.isEmpty()) {
            List<String> known = new ArrayList<>();
            caller.options().forEach(option -> known.add(option.toString()));
            analyzer.options().stream()
                    .map(Option::toString)
                    .filter(option -> !known.contains(option))
                    .forEach(known::add);
            throw Suggestions.unknown("option of " + caller.id() + " or " + analyzer.id(), "--" + name, known);
        }
    }

    private static Optional<Option<?>> declared(Analyzer owner, String name) {
        return owner.options().stream()
                .filter(option -> option.name().equals(name))
                .findFirst();
    }
}
