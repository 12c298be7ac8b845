/** A bundle whose analyzer runs until it is told to end. */
@NullMarked
package org.refugia.dropins.slow;

import org.jspecify.annotations.NullMarked;
