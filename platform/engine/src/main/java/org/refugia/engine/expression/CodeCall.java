package org.refugia.engine.expression;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a code node stands for: one of the coded rates, differentiated by the listed arguments.
 *
 * @param derivatives indices of arguments, sorted, since mixed derivatives commute
 */
record CodeCall(CodedRates rates, int output, List<Integer> derivatives) {
    CodeCall differentiated(int argument) {
        return new CodeCall(
                rates,
                output,
                Stream.concat(derivatives.stream(), Stream.of(argument))
                        .sorted()
                        .toList());
    }
}
