/** The Bendixson-Dulac test, which can prove that a flow in the plane has no cycle. */
@NullMarked
package org.refugia.plugin.dynamics.dulac;

import org.jspecify.annotations.NullMarked;
