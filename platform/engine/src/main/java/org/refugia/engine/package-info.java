/** Parses, differentiates and compiles equations, finds services and runs analyses. */
@NullMarked
package org.refugia.engine;

import org.jspecify.annotations.NullMarked;
