/** Lays out a chart as a drawing: scales, ticks, legend and layers. */
@NullMarked
package org.refugia.plugin.figures.plot;

import org.jspecify.annotations.NullMarked;
