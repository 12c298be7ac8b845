/** Runs the parts of a page side by side, so that one that fails or hangs costs only itself. */
@NullMarked
package org.refugia.plugin.figures.job;

import org.jspecify.annotations.NullMarked;
