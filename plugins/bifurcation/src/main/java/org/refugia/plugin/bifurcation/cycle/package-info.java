/** Branches of periodic orbits against one parameter, by orthogonal collocation. */
@NullMarked
package org.refugia.plugin.bifurcation.cycle;

import org.jspecify.annotations.NullMarked;
