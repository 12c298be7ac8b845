/** Logging for those who ask for detail. */
@NullMarked
package org.refugia.internal.support.log;

import org.jspecify.annotations.NullMarked;
