/** Simulates policies on the model itself, with the user's integrator: the source of every reported value. */
@NullMarked
package org.refugia.plugin.policy.replay;

import org.jspecify.annotations.NullMarked;
