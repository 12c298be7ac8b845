package org.refugia.plugin.dynamics.equilibria;

import java.util.List;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.numerics.roots.Box;
import org.refugia.internal.numerics.roots.EquilibriumSearch;
import org.refugia.system.CompiledSystem;

/**
 * The equilibria of a model.
 *
 * @param box the box that was searched
 * @param obstacle why the list is not proven complete; empty if it is
 * @param undefined points to which the rates tend to zero, but at which they have no value
 * @param beyond equilibria that were met above a state's {@code max}
 */
public record Census(
        List<Equilibrium> equilibria,
        Box box,
        Optional<String> obstacle,
        List<double[]> undefined,
        List<double[]> beyond) {

    /**
     * Searches from so many starts for each state, and then tries for so many seconds to prove the list complete.
     *
     * @throws InputException if the model depends on time or has events
     */
    public static Census take(Analysis analysis, int starts, double seconds) {
        CompiledSystem system = analysis.system();
        if (!system.autonomous()) {
            String cause = system.definition().events().isEmpty() ? "depends on time, t" : "has events";
            throw new InputException("the model '" + system.definition().id() + "' " + cause
                    + ", so it has no equilibria; 'stability' finds the cycle or state at which it ends");
        }
        return new CensusTaker(analysis, starts).take(seconds);
    }

    /** The equilibria that Newton's method finds for an autonomous model, without a proof. */
    public static List<Equilibrium> quick(Analysis analysis) {
        CompiledSystem system = analysis.system();
        return EquilibriumSearch.search(system, List.of(), EquilibriumSearch.DEFAULT_STARTS, analysis::checkCancelled)
                .points()
                .stream()
                .map(new Linearizer(system)::unproven)
                .toList();
    }
}
