/** A bundle whose component cannot be made. */
@NullMarked
package org.refugia.dropins.unmade;

import org.jspecify.annotations.NullMarked;
