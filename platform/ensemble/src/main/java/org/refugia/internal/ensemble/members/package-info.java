/** How the members of an ensemble differ: points of a grid, or random draws. Each follows from its index alone. */
@NullMarked
package org.refugia.internal.ensemble.members;

import org.jspecify.annotations.NullMarked;
