package org.refugia.plugin.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.refugia.result.Result;

/** Assertions on the values of a result. */
record Expect(Result result, double tolerance) {
    static Expect that(Result result) {
        return new Expect(result, 1e-8);
    }

    Expect to(double relative) {
        return new Expect(result, relative);
    }

    /** Zero is expected exactly. */
    Expect has(String name, double expected) {
        assertThat(result.number(name)).as(name).isCloseTo(expected, within(tolerance * Math.abs(expected)));
        return this;
    }

    Expect has(String name, String expected) {
        assertThat(result.value(name).text()).as(name).isEqualTo(expected);
        return this;
    }

    Expect lacks(String name) {
        assertThat(result.number(name)).as(name).isNaN();
        return this;
    }

    Expect notes(String words) {
        assertThat(result.notes()).anyMatch(note -> note.contains(words));
        return this;
    }

    Expect warns(String words) {
        assertThat(result.warnings()).anyMatch(warning -> warning.contains(words));
        return this;
    }

    Expect isUndoubted() {
        assertThat(result.warnings()).isEmpty();
        return this;
    }
}
