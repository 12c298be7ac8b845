/** A bundle whose model has a fault. */
@NullMarked
package org.refugia.dropins.invalid;

import org.jspecify.annotations.NullMarked;
