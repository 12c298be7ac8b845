/** Keeps track of the services that bundles register. */
@NullMarked
package org.refugia.engine.registry;

import org.jspecify.annotations.NullMarked;
