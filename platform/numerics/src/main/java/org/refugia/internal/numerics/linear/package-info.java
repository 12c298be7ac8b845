/** Dense linear algebra on flat, row-major arrays, indifferent to the units of rows and columns. */
@NullMarked
package org.refugia.internal.numerics.linear;

import org.jspecify.annotations.NullMarked;
