/** A library bundle. */
@NullMarked
package org.refugia.dropins.library;

import org.jspecify.annotations.NullMarked;
