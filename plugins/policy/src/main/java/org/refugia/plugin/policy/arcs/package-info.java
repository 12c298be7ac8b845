/**
 * From a transcription to clean arcs: reads off their order, then solves the maximum principle's boundary-value problem
 * for that order, with the switching times among the unknowns.
 */
@NullMarked
package org.refugia.plugin.policy.arcs;

import org.jspecify.annotations.NullMarked;
