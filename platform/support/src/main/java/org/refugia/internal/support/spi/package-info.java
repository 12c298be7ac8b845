/** Services through which Refugia's own bundles meet without importing each other. */
@NullMarked
package org.refugia.internal.support.spi;

import org.jspecify.annotations.NullMarked;
