/** The optimal steady state, reference points and reserve design. */
@NullMarked
package org.refugia.plugin.economics;

import org.jspecify.annotations.NullMarked;
