/** What a phase portrait of two states shows behind its trajectories: the direction field and the nullclines. */
@NullMarked
package org.refugia.internal.numerics.portrait;

import org.jspecify.annotations.NullMarked;
