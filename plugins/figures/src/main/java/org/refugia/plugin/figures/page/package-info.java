/** What all pages share: the frame, the style sheet, and views of figures, tables and results. */
@NullMarked
package org.refugia.plugin.figures.page;

import org.jspecify.annotations.NullMarked;
