/** A finished picture as shapes and labels, and its two encodings, SVG and PNG. */
@NullMarked
package org.refugia.plugin.figures.drawing;

import org.jspecify.annotations.NullMarked;
