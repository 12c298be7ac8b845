package org.refugia.engine.bytecode;

import org.refugia.engine.expression.Node;

/**
 * Computes a node from its operands, or stores a node that is at hand as an output.
 *
 * @param output the index among the outputs; negative to compute
 */
record Instruction(Node node, int output) {
    static Instruction compute(Node node) {
        return new Instruction(node, -1);
    }

    boolean stores() {
        return output >= 0;
    }
}
