/** Rows of tables that may be too large for memory. */
@NullMarked
package org.refugia.internal.support.rows;

import org.jspecify.annotations.NullMarked;
