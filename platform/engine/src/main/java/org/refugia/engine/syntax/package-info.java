/** The expression language as text. */
@NullMarked
package org.refugia.engine.syntax;

import org.jspecify.annotations.NullMarked;
