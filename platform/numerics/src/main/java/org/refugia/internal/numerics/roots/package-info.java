/** Newton's method, and the search for a system's equilibria. */
@NullMarked
package org.refugia.internal.numerics.roots;

import org.jspecify.annotations.NullMarked;
