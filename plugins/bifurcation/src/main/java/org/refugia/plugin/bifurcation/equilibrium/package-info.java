/** Branches of equilibria against one parameter, and the points at which they bifurcate. */
@NullMarked
package org.refugia.plugin.bifurcation.equilibrium;

import org.jspecify.annotations.NullMarked;
