/**
 * Follows each member of an ensemble through time: in SIMD lanes, each with its own step, or alone in the platform's
 * simulator where lanes do not suit it.
 */
@NullMarked
package org.refugia.internal.ensemble.trajectory;

import org.jspecify.annotations.NullMarked;
