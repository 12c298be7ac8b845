/**
 * Equations as expression graphs, their exact derivatives, and their compiled form.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia.math;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
