/** Installs, updates and removes the bundles and model files in watched folders. */
@NullMarked
package org.refugia.dropfolder;

import org.jspecify.annotations.NullMarked;
