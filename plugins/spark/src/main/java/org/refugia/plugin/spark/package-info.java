/** The bundle's side: it packs what executors need, starts a Spark driver beside the platform, and talks to it. */
@NullMarked
package org.refugia.plugin.spark;

import org.jspecify.annotations.NullMarked;
