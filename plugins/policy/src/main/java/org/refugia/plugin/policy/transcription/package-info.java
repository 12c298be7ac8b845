/**
 * Direct transcription: efforts that are constant on each interval of a mesh, chosen by an interior-point method with
 * the exact first and second derivatives of the discretized problem.
 */
@NullMarked
package org.refugia.plugin.policy.transcription;

import org.jspecify.annotations.NullMarked;
