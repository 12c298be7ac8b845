/** The linear algebra of two-point boundary-value problems. */
@NullMarked
package org.refugia.plugin.policy.linear;

import org.jspecify.annotations.NullMarked;
