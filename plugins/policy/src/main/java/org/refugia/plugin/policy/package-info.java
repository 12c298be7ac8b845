/** The harvest path that maximises present value. */
@NullMarked
package org.refugia.plugin.policy;

import org.jspecify.annotations.NullMarked;
