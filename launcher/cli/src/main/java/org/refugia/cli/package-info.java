/** Turns the registered analyzers and commands into a command line. */
@NullMarked
package org.refugia.cli;

import org.jspecify.annotations.NullMarked;
