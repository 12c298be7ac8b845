/** Explicit, implicit and switching integrators. */
@NullMarked
package org.refugia.plugin.integrators;

import org.jspecify.annotations.NullMarked;
