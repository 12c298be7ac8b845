/** Equilibria and stability of any model. */
@NullMarked
package org.refugia.plugin.dynamics;

import org.jspecify.annotations.NullMarked;
