package org.refugia.plugin.dynamics.dulac;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.roots.Box;
import org.refugia.plugin.dynamics.proof.Boxes;
import org.refugia.system.CompiledSystem;

/**
 * A proof that no cycle lies in the interior of a region. If the divergence of B times the flow keeps one sign there,
 * its integral over the inside of a cycle is not zero, yet by Green's theorem it would have to be.
 *
 * @param function B, as text
 * @param region its sides may be infinite
 */
public record DulacProof(String function, Box region) {
    private static final int MAX_ATTEMPTS = 4;

    /**
     * Looks for a proof for all values of the two states, or else for a finite box.
     *
     * @param landmarks points at which a function is most likely to fail, such as the equilibria
     */
    public static Optional<DulacProof> attempt(
            CompiledSystem system, Box box, double[] scales, List<double[]> landmarks, Runnable checkCancelled) {
        double[] open = new double[2];
        Arrays.fill(open, Double.POSITIVE_INFINITY);
        List<Candidates.Candidate> candidates = new Candidates(system, box, landmarks).all();
        for (Box region : List.of(new Box(system.lowerBounds(), open), box)) {
            for (Candidates.Candidate candidate :
                    candidates.stream().limit(MAX_ATTEMPTS).toList()) {
                if (new SignProof(system, candidate, scales).holdsOn(Boxes.of(region), checkCancelled)) {
                    return Optional.of(
                            new DulacProof(candidate.function().text(system.algebra(), system.states()), region));
                }
            }
        }
        return Optional.empty();
    }
}
