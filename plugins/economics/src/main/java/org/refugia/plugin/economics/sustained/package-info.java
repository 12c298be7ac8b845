/** What a fishery sustains under constant effort: its steady states, followed as the effort rises. */
@NullMarked
package org.refugia.plugin.economics.sustained;

import org.jspecify.annotations.NullMarked;
