package org.refugia.plugin.bifurcation.plane;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of attractor that coexist at one pair of parameters, each once and in a fixed order. */
public record Regime(List<Outcome> outcomes) {
    /** What the stock does in the long run. */
    public enum Kind {
        STEADY("steady"),
        CYCLES("cycles"),
        IRREGULAR("irregular"),
        UNBOUNDED("unbounded"),
        COLLAPSES("collapses");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /**
     * Attractors of one kind.
     *
     * @param absent the names of the states that have died out on them
     * @param count how many there are, which is known only of steady states and otherwise 1
     */
    public record Outcome(Kind kind, List<String> absent, int count) {
        Outcome(Kind kind, List<String> absent) {
            this(kind, absent, 1);
        }

        String label() {
            String what = count > 1 ? count + " steady states" : kind.label;
            return absent.isEmpty() ? what : what + " without " + String.join(", ", absent);
        }
    }

    /** The regime with these stable equilibria, each listed once, and what trajectories reached, in any number. */
    static Regime of(List<Outcome> equilibria, List<Outcome> reached) {
        return new Regime(Stream.concat(equilibria.stream(), reached.stream())
                .distinct()
                .map(outcome -> outcome.kind == Kind.STEADY
                        ? new Outcome(
                                outcome.kind, outcome.absent, Math.max(1, Collections.frequency(equilibria, outcome)))
                        : outcome)
                .sorted(Comparator.comparing(Outcome::kind).thenComparing(Outcome::label))
                .toList());
    }

    public boolean has(Kind kind) {
        return outcomes.stream().anyMatch(outcome -> outcome.kind == kind);
    }

    /** Such as {@code steady or collapses}. */
    public String label() {
        return outcomes.isEmpty()
                ? "undecided"
                : outcomes.stream().map(Outcome::label).collect(Collectors.joining(" or "));
    }
}
