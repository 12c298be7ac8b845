package org.refugia.internal.ensemble.members;

import java.util.List;
import java.util.StringJoiner;
import org.refugia.internal.support.text.Numbers;
import org.refugia.system.CompiledSystem;

/** Variants of one system, numbered from 0. Safe to share between threads. */
public interface Members {
    long size();

    /** The parameters and initial states in which they differ, each once. */
    List<String> names();

    /** Fills {@code values}, from index 0, in the order of the names. It is a pure function of the member. */
    void values(long member, double[] values);

    default double[] values(long member) {
        double[] values = new double[names().size()];
        values(member, values);
        return values;
    }

    /** The number of the member's random stream. Members that have the same meet the same noise. */
    default long stream(long member) {
        return member;
    }

    /** The system of one member. */
    default CompiledSystem apply(CompiledSystem system, long member) {
        double[] values = values(member);
        CompiledSystem variant = system;
        for (int i = 0; i < values.length; i++) {
            variant = variant.with(names().get(i), values[i]);
        }
        return variant;
    }

    /** One member in words, such as {@code L = 20, E = 5}. */
    default String describe(long member) {
        double[] values = values(member);
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < values.length; i++) {
            text.add(names().get(i) + " = " + Numbers.brief(values[i]));
        }
        return text.toString();
    }
}
