/** Least squares within bounds: the search for the best fit, and how well the data determine it. It knows no model. */
@NullMarked
package org.refugia.plugin.fitting.estimation;

import org.jspecify.annotations.NullMarked;
