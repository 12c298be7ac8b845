/** HTML, SVG and MathML, built so that text stays text. */
@NullMarked
package org.refugia.plugin.figures.markup;

import org.jspecify.annotations.NullMarked;
