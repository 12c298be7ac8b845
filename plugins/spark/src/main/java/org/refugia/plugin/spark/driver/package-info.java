/** The Spark application. It runs on Spark's class path, which holds nothing else of Refugia. */
@NullMarked
package org.refugia.plugin.spark.driver;

import org.jspecify.annotations.NullMarked;
