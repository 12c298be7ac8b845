/** Advances many trajectories at once. */
@NullMarked
package org.refugia.internal.ensemble;

import org.jspecify.annotations.NullMarked;
