/** Interval arithmetic with outward rounding, and its use on expression graphs. */
@NullMarked
package org.refugia.internal.numerics.interval;

import org.jspecify.annotations.NullMarked;
