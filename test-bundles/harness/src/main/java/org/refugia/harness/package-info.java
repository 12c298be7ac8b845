/** Boots a real framework with the bundles on a test class path. */
@NullMarked
package org.refugia.harness;

import org.jspecify.annotations.NullMarked;
