/** The models of Mondal (2014), and the study that reproduces the paper. */
@NullMarked
package org.refugia.paper.mondal2014;

import org.jspecify.annotations.NullMarked;
