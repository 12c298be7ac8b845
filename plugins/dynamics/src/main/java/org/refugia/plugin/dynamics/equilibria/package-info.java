/** All equilibria of a model, and what the linearization says of each. */
@NullMarked
package org.refugia.plugin.dynamics.equilibria;

import org.jspecify.annotations.NullMarked;
