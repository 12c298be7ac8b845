/**
 * The four services that a bundle can register ({@link org.refugia.Model}, {@link org.refugia.Integrator},
 * {@link org.refugia.Analyzer}, {@link org.refugia.Exporter}) and the facade that runs them,
 * {@link org.refugia.Refugia}.
 *
 * <p>These rules hold in every API package. Nothing is null unless marked nullable. Values and the collections they
 * return are immutable and safe to share between threads. A registered service may be called from several threads at
 * once. Calls block until they are done, and fail with a {@link org.refugia.fault.RefugiaException}. An enum or a
 * sealed type may gain members in a later release, so give a switch over one a default.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
