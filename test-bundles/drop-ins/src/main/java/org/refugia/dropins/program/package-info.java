/** A plain Java program that uses Refugia through the launcher. */
@NullMarked
package org.refugia.dropins.program;

import org.jspecify.annotations.NullMarked;
