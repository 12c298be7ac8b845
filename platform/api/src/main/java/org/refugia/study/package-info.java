/**
 * Reproductions of published work. A bundle that registers a {@link org.refugia.study.Study} joins
 * {@code refugia reproduce}, which computes its figures, tables and claims and writes them as a page.
 *
 * <p>All text is plain: nothing in it is read as markup.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.refugia.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
