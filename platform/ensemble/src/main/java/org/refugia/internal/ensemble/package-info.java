/**
 * Runs a computation for each of many numbered members, on all cores. A {@link org.refugia.internal.ensemble.Job} says
 * what to compute, and {@link org.refugia.internal.ensemble.Ensemble} decides where.
 */
@NullMarked
package org.refugia.internal.ensemble;

import org.jspecify.annotations.NullMarked;
