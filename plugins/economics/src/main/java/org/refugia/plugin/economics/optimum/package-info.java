/** The analyzer {@code optimum}: the steady state at which present value is greatest. */
@NullMarked
package org.refugia.plugin.economics.optimum;

import org.jspecify.annotations.NullMarked;
