/** Curves of bifurcation points, and the regimes between them, in the plane of two parameters. */
@NullMarked
package org.refugia.plugin.bifurcation.plane;

import org.jspecify.annotations.NullMarked;
