/** A bundle of someone's own tool, which uses Refugia through the facade. */
@NullMarked
package org.refugia.dropins.tool;

import org.jspecify.annotations.NullMarked;
