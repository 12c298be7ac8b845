/** The attractor of the initial state, and the global questions that sampled starts can answer. */
@NullMarked
package org.refugia.plugin.dynamics.stability;

import org.jspecify.annotations.NullMarked;
