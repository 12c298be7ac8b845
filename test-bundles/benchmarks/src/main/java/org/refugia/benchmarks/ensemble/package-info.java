/** The fast path of ensembles against other solvers. */
@NullMarked
package org.refugia.benchmarks.ensemble;

import org.jspecify.annotations.NullMarked;
