/** A bundle whose activator never returns. */
@NullMarked
package org.refugia.dropins.hanging;

import org.jspecify.annotations.NullMarked;
