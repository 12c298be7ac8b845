/** Boots Felix with the bundles of a distribution. */
@NullMarked
package org.refugia.launcher;

import org.jspecify.annotations.NullMarked;
