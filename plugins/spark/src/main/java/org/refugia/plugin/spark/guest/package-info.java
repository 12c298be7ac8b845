/** The platform within an executor, in a class loader apart from Spark's. */
@NullMarked
package org.refugia.plugin.spark.guest;

import org.jspecify.annotations.NullMarked;
