/** The nodes and weights of Runge-Kutta and collocation methods. */
@NullMarked
package org.refugia.internal.numerics.tableau;

import org.jspecify.annotations.NullMarked;
