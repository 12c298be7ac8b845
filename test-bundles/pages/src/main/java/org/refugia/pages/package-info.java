/** A study for the tests that open the written pages in a real browser. */
@NullMarked
package org.refugia.pages;

import org.jspecify.annotations.NullMarked;
