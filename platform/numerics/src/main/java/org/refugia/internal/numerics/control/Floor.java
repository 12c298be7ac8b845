package org.refugia.internal.numerics.control;

import org.refugia.math.Expression;

/** The demand that a quantity, such as the biomass, be at least {@code level} in the steady state. */
public record Floor(Expression quantity, double level) {}
