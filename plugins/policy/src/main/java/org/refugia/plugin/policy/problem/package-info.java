/**
 * The harvest problem in units of its own, in which stocks, efforts, rent and time are all about 1. Everything that
 * solves or checks it works in these units, on points that hold the states, then the shadow prices, then the efforts.
 */
@NullMarked
package org.refugia.plugin.policy.problem;

import org.jspecify.annotations.NullMarked;
