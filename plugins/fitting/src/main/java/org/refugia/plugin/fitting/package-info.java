/** Estimates parameters from data files. */
@NullMarked
package org.refugia.plugin.fitting;

import org.jspecify.annotations.NullMarked;
