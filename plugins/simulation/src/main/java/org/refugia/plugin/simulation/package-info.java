/** Trajectories of any model. */
@NullMarked
package org.refugia.plugin.simulation;

import org.jspecify.annotations.NullMarked;
