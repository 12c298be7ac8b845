/** A bundle that needs the library. */
@NullMarked
package org.refugia.dropins.user;

import org.jspecify.annotations.NullMarked;
