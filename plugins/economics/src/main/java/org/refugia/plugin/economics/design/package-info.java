/** The analyzer {@code design}: the reserve and the efforts that sustain the most. */
@NullMarked
package org.refugia.plugin.economics.design;

import org.jspecify.annotations.NullMarked;
