/** Compiles expression graphs to hidden classes. */
@NullMarked
package org.refugia.engine.bytecode;

import org.jspecify.annotations.NullMarked;
