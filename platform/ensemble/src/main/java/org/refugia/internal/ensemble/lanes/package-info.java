/**
 * Compiles arithmetic on rows of numbers to loops over their lanes. Each loop exists as scalar and as SIMD code. Both
 * use the same IEEE operations in the same order, so they agree to the last bit, before and after the JIT compiler.
 */
@NullMarked
package org.refugia.internal.ensemble.lanes;

import org.jspecify.annotations.NullMarked;
