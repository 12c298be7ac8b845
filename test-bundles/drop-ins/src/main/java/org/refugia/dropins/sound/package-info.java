/** A bundle with one of each service. */
@NullMarked
package org.refugia.dropins.sound;

import org.jspecify.annotations.NullMarked;
