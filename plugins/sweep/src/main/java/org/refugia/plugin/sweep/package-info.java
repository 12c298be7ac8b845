/** Runs a model, or any analyzer, over a grid of values. */
@NullMarked
package org.refugia.plugin.sweep;

import org.jspecify.annotations.NullMarked;
