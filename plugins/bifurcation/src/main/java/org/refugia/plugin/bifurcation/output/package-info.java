/** The tables and charts of the results. */
@NullMarked
package org.refugia.plugin.bifurcation.output;

import org.jspecify.annotations.NullMarked;
