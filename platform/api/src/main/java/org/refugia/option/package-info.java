/**
 * The typed options that an analyzer declares.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
