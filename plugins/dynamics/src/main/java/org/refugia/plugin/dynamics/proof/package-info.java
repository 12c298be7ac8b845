/** The proof, by interval arithmetic, that a box holds no equilibria but those listed. */
@NullMarked
package org.refugia.plugin.dynamics.proof;

import org.jspecify.annotations.NullMarked;
