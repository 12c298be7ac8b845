/** A bundle whose activator throws. */
@NullMarked
package org.refugia.dropins.throwing;

import org.jspecify.annotations.NullMarked;
