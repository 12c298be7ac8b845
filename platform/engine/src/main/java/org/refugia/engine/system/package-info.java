/** Checks a definition and binds it to values. */
@NullMarked
package org.refugia.engine.system;

import org.jspecify.annotations.NullMarked;
