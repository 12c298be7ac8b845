/**
 * Benchmarks. A class whose name ends in {@code Benchmark} has a {@code main} method, and the module's script finds it
 * by that name. Its JVM must end with {@link System#exit}, as the framework's threads outlive {@code main}.
 */
@NullMarked
package org.refugia.benchmarks;

import org.jspecify.annotations.NullMarked;
