/** Continuation of equilibria, cycles and their bifurcations. */
@NullMarked
package org.refugia.plugin.bifurcation;

import org.jspecify.annotations.NullMarked;
