/** Reads and writes the model files of XPPAUT. */
@NullMarked
package org.refugia.plugin.xppaut;

import org.jspecify.annotations.NullMarked;
