/** Reads and writes model files. */
@NullMarked
package org.refugia.plugin.toml;

import org.jspecify.annotations.NullMarked;
