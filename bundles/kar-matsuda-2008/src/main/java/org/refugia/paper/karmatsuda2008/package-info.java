/** The models of Kar and Matsuda (2008), and the study that reproduces the paper. */
@NullMarked
package org.refugia.paper.karmatsuda2008;

import org.jspecify.annotations.NullMarked;
