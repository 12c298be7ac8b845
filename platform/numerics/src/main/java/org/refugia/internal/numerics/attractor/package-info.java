/**
 * Where a trajectory ends. {@link org.refugia.internal.numerics.attractor.AttractorSearch} simulates over ever longer
 * windows, and after each asks whether the rest of the way is already certain.
 */
@NullMarked
package org.refugia.internal.numerics.attractor;

import org.jspecify.annotations.NullMarked;
