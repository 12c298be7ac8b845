/** The models of Umar and Musa (2017), and the study that reproduces the paper. */
@NullMarked
package org.refugia.paper.umarmusa2017;

import org.jspecify.annotations.NullMarked;
