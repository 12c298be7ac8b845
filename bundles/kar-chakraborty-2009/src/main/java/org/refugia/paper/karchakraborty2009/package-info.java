/** The models of Kar and Chakraborty (2009), and the study that reproduces the paper. */
@NullMarked
package org.refugia.paper.karchakraborty2009;

import org.jspecify.annotations.NullMarked;
