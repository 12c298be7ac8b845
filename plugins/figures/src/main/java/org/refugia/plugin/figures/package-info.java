/** Draws the charts of results, and writes reports and reproductions as pages. */
@NullMarked
package org.refugia.plugin.figures;

import org.jspecify.annotations.NullMarked;
