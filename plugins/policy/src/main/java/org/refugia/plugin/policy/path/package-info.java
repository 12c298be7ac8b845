/** Functions of time, and the arcs into which a policy divides. */
@NullMarked
package org.refugia.plugin.policy.path;

import org.jspecify.annotations.NullMarked;
