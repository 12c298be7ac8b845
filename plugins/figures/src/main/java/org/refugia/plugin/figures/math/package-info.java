/** Typesets the expressions of a model as MathML Core, which browsers show without a script. */
@NullMarked
package org.refugia.plugin.figures.math;

import org.jspecify.annotations.NullMarked;
