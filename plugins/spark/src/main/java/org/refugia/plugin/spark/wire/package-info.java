/** What passes between the platform, the driver and the executors. */
@NullMarked
package org.refugia.plugin.spark.wire;

import org.jspecify.annotations.NullMarked;
