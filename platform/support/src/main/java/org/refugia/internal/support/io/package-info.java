/** Files read within limits, and written whole or not at all. */
@NullMarked
package org.refugia.internal.support.io;

import org.jspecify.annotations.NullMarked;
