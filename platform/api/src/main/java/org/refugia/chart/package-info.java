/**
 * Descriptions of charts. An analyzer says what to show; an exporter decides how it looks.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia.chart;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
