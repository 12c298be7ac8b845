/** Phase portraits and other charts of the dynamics. */
@NullMarked
package org.refugia.plugin.dynamics.charts;

import org.jspecify.annotations.NullMarked;
