/**
 * Trajectories of systems that are not smooth. Every switch is frozen in its mode, so that an integrator sees smooth
 * equations; each step is searched for the first time at which a mode, a bound or a slide no longer holds, and the
 * integrator starts anew from there.
 */
@NullMarked
package org.refugia.engine.trajectory;

import org.jspecify.annotations.NullMarked;
