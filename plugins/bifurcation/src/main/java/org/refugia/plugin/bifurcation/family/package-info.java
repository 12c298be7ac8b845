/** A model as a function of its states and of the parameters that are varied. */
@NullMarked
package org.refugia.plugin.bifurcation.family;

import org.jspecify.annotations.NullMarked;
