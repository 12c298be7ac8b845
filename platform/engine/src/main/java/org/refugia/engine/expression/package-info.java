/** Expression graphs: simplification, exact derivatives and plain evaluation. */
@NullMarked
package org.refugia.engine.expression;

import org.jspecify.annotations.NullMarked;
