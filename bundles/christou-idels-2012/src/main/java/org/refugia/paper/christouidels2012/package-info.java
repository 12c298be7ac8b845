/** The models of Christou and Idels (2012), and the study that reproduces the paper. */
@NullMarked
package org.refugia.paper.christouidels2012;

import org.jspecify.annotations.NullMarked;
