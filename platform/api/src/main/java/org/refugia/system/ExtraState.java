package org.refugia.system;

import org.refugia.math.Expression;

/**
 * An unbounded state that an analyzer adds to a system: an accumulated rent, an adjoint, a sensitivity.
 *
 * @param symbol a symbol that the system does not use
 * @param equation its rate, or in discrete time its next value; it may use any of the added symbols
 */
public record ExtraState(Expression symbol, double initial, Expression equation) {}
