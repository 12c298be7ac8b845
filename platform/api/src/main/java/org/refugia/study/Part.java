package org.refugia.study;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.refugia.chart.Chart;
import org.refugia.result.Table;

/** One thing that a paper shows or says, and the way to compute it. */
public sealed interface Part {
    /** A figure of one panel, under its number in the paper, such as {@code "3"} or {@code "5.1"}. */
    static Figure figure(String number, String caption, Supplier<Chart> chart) {
        return new Figure(number, caption, List.of(), () -> List.of(chart.get()));
    }

    /** A figure of several panels, which are lettered in order. */
    static Figure panels(String number, String caption, Supplier<List<Chart>> panels) {
        return new Figure(number, caption, List.of(), panels);
    }

    /** A table, under its number in the paper. */
    static Tabulation table(String number, String caption, Supplier<Table> table) {
        return new Tabulation(number, caption, List.of(), table);
    }

    /** A claim about the numbers in {@code printed}, which are {@linkplain Finding#compare compared} in order. */
    static Claim numbers(String place, String statement, String printed, Supplier<double[]> computed) {
        return new Claim(place, statement, printed, () -> Finding.compare(printed, computed.get()));
    }

    /** Any claim. */
    static Claim claim(String place, String statement, String printed, Supplier<Finding> check) {
        return new Claim(place, statement, printed, check);
    }

    private static List<String> joined(List<String> first, String... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    /**
     * A numbered figure.
     *
     * @param assumptions each value that had to be assumed for it
     */
    record Figure(String number, String caption, List<String> assumptions, Supplier<List<Chart>> panels)
            implements Part {
        public Figure {
            assumptions = List.copyOf(assumptions);
        }

        public Figure assuming(String... more) {
            return new Figure(number, caption, joined(assumptions, more), panels);
        }
    }

    /**
     * A numbered table.
     *
     * @param assumptions each value that had to be assumed for it
     */
    record Tabulation(String number, String caption, List<String> assumptions, Supplier<Table> table) implements Part {
        public Tabulation {
            assumptions = List.copyOf(assumptions);
        }

        public Tabulation assuming(String... more) {
            return new Tabulation(number, caption, joined(assumptions, more), table);
        }
    }

    /**
     * A statement of the paper that can be true or false.
     *
     * @param place where the paper makes it, such as {@code "Theorem 2"}
     * @param statement what it is about, in the study's own words
     * @param printed the number, formula or outcome that the paper gives
     */
    record Claim(String place, String statement, String printed, Supplier<Finding> check) implements Part {
        /** This claim with an {@linkplain Finding#unlessReproduced explanation} of a disagreement. */
        public Claim unlessReproduced(String explanation) {
            return new Claim(place, statement, printed, () -> check.get().unlessReproduced(explanation));
        }
    }
}
