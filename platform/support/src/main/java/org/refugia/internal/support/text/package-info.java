/** Numbers and names as users read and type them. */
@NullMarked
package org.refugia.internal.support.text;

import org.jspecify.annotations.NullMarked;
