/** Writes results as aligned tables, CSV, JSON and LaTeX. */
@NullMarked
package org.refugia.plugin.exporters;

import org.jspecify.annotations.NullMarked;
