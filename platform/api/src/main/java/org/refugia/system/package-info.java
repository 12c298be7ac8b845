/**
 * A compiled model, and what advances it through time.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia.system;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
