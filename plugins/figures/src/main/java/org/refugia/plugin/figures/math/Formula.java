package org.refugia.plugin.figures.math;

import org.refugia.plugin.figures.markup.Tag;

/**
 * A typeset expression.
 *
 * @param binding how tightly it holds together, which decides on parentheses
 * @param leading what it begins with, and {@code trailing} what it ends with; they decide on a sign of multiplication
 */
record Formula(Tag markup, Binding binding, Edge leading, Edge trailing) {
    enum Binding {
        CASES,
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        NEGATION,
        PRODUCT,
        FRACTION,
        POWER,
        ATOM
    }

    enum Edge {
        LETTER,
        NUMBER,
        WORD
    }

    static Formula of(Binding binding, Tag markup) {
        return new Formula(markup, binding, Edge.LETTER, Edge.LETTER);
    }

    static Formula row(Binding binding, Tag... parts) {
        return of(binding, Tag.of("mrow").add(parts));
    }

    static Formula fenced(String open, Tag content, String close) {
        return row(Binding.ATOM, Tag.of("mo", open), content, Tag.of("mo", close));
    }

    Formula withEdges(Edge leading, Edge trailing) {
        return new Formula(markup, binding, leading, trailing);
    }

    /** This formula, in parentheses if it binds less tightly than its place needs. */
    Formula atLeast(Binding needed) {
        return binding.compareTo(needed) < 0 ? fenced("(", markup, ")") : this;
    }
}
