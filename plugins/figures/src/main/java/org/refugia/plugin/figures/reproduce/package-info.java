/** The command that computes the registered studies and writes them as a folder of pages. */
@NullMarked
package org.refugia.plugin.figures.reproduce;

import org.jspecify.annotations.NullMarked;
