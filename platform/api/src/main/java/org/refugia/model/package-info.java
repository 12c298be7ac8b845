/**
 * The definition of a model: plain data, with its equations as text. The engine checks it when it is compiled.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
