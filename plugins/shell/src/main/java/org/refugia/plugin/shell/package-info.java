/** The commands in the Gogo shell. */
@NullMarked
package org.refugia.plugin.shell;

import org.jspecify.annotations.NullMarked;
