/** Elasticities and Sobol indices. */
@NullMarked
package org.refugia.plugin.sensitivity;

import org.jspecify.annotations.NullMarked;
