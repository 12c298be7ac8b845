/** The command {@code new}, which writes starting points that work as they are. */
@NullMarked
package org.refugia.plugin.starters;

import org.jspecify.annotations.NullMarked;
