package org.refugia.system;

/**
 * How an integrator chooses its steps.
 *
 * @param firstStep the step to try first; 0 leaves it to the integrator
 * @param maxStep the longest step allowed; may be infinite
 */
public record StepControl(Tolerances tolerances, double firstStep, double maxStep) {}
