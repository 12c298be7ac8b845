/** The analyzer {@code reference-points}: MSY, MEY, open access and the critical effort. */
@NullMarked
package org.refugia.plugin.economics.reference;

import org.jspecify.annotations.NullMarked;
