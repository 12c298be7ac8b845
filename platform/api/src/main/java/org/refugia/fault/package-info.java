/**
 * What goes wrong, and where.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia.fault;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
