/** The command that writes the whole analysis of one model as a page. */
@NullMarked
package org.refugia.plugin.figures.report;

import org.jspecify.annotations.NullMarked;
