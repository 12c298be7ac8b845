/** Monte Carlo estimates of the risk of collapse. */
@NullMarked
package org.refugia.plugin.risk;

import org.jspecify.annotations.NullMarked;
