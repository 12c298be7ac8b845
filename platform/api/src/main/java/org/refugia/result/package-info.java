/**
 * What an analyzer finds: named values, tables and charts, free of any file format.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
