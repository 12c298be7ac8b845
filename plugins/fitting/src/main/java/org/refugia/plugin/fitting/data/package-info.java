/** Finds a table of time series in a file as people save it: delimited text or a workbook, with titles and notes. */
@NullMarked
package org.refugia.plugin.fitting.data;

import org.jspecify.annotations.NullMarked;
