/** The optimal harvest problem of a model: its controls, its Hamiltonian, and the maximum principle's steady states. */
@NullMarked
package org.refugia.internal.numerics.control;

import org.jspecify.annotations.NullMarked;
