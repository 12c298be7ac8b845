package org.refugia.plugin.policy.path;

import java.util.Optional;

/**
 * A policy: efforts through time, with the states and shadow prices that should go with them.
 *
 * @param rest the steady state that is held once the path ends, if the horizon is infinite and the path comes to one
 */
public record Plan(Path path, Schedule schedule, Optional<double[]> rest) {}
