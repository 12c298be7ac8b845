/** Numerical methods that several bundles share. */
@NullMarked
package org.refugia.internal.numerics;

import org.jspecify.annotations.NullMarked;
