/** Charts of tables that have a row for each point of a grid, bounded in size however large that is. */
@NullMarked
package org.refugia.internal.ensemble.chart;

import org.jspecify.annotations.NullMarked;
