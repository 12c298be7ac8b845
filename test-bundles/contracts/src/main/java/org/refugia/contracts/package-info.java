/** Tests of what is promised to users, and of the rules of the layout. */
@NullMarked
package org.refugia.contracts;

import org.jspecify.annotations.NullMarked;
