package org.refugia.plugin.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.roots.Box;
import org.refugia.internal.numerics.roots.EquilibriumSearch;
import org.refugia.internal.numerics.roots.EquilibriumSet;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.dynamics.Deadline;
import org.refugia.plugin.dynamics.Places;
import org.refugia.plugin.dynamics.proof.Gap;
import org.refugia.plugin.dynamics.proof.Proof;
import org.refugia.plugin.dynamics.proof.Root;
import org.refugia.system.CompiledSystem;

/** Combines Newton's method from many starts, which shows where to look, with the proof. */
final class CensusTaker {
    /** A side that the model leaves open is closed at least this many times beyond everything that was found. */
    private static final double REACH = 1000;

    private static final int MAX_STATES = 40;
    private static final int MANY = 300;
    private static final int MAX_ENLARGEMENTS = 2;
    private static final long SCOUTING_STEPS = 500;

    private final Analysis analysis;
    private final CompiledSystem system;
    private final EquilibriumSet found;
    private final double[] scales;

    CensusTaker(Analysis analysis, int starts) {
        this.analysis = analysis;
        system = analysis.system();
        List<double[]> hints = scout();
        found = EquilibriumSearch.search(system, hints, starts, analysis::checkCancelled);
        scales = Scales.covering(
                Scales.covering(Scales.of(system), hints), found.continuum() ? List.of() : found.points());
    }

    Census take(double seconds) {
        Box box = boxAround(found.points());
        if (!system.exact()) {
            return unproven(box, List.of(), "the rates are Java code, which interval arithmetic cannot look into");
        }
        if (system.dimension() > MAX_STATES) {
            return unproven(box, List.of(), "a proof is tried for at most " + MAX_STATES + " states");
        }
        Deadline deadline = new Deadline(analysis, seconds);
        Proof proof = Proof.attempt(system, box, scales, deadline::inTime);
        for (int k = 0; k < MAX_ENLARGEMENTS && proof.complete(); k++) {
            Box larger = boxAround(proof.roots().stream().map(Root::point).toList());
            if (box.contains(larger.lower()) && box.contains(larger.upper())) {
                break;
            }
            Proof wider = Proof.attempt(system, larger, scales, deadline::inTime);
            box = wider.complete() ? larger : box;
            proof = wider.complete() ? wider : proof;
        }
        return conclude(box, proof, deadline);
    }

    private Census conclude(Box box, Proof proof, Deadline deadline) {
        for (Gap gap : proof.gaps()) {
            found.offerNear(gap.place());
        }
        if (!proof.complete() || !found.undefinedPoints().isEmpty()) {
            return unproven(box, proof.roots(), obstacle(proof, deadline));
        }
        // Floating point gives a value to some expressions that have none, such as 1/(1 + K/x) at x = 0.
        SteadyEquations equations = SteadyEquations.of(system);
        List<double[]> exact = found.points().stream()
                .filter(point -> Arrays.stream(equations.residual(point)).allMatch(rate -> rate == 0))
                .toList();
        return new Census(merge(proof.roots(), exact), box, Optional.empty(), List.of(), found.beyondRanges());
    }

    private String obstacle(Proof proof, Deadline deadline) {
        if (found.continuum()) {
            return "the equilibria form a line or surface, of which only some points are listed";
        } else if (!found.undefinedPoints().isEmpty()) {
            return "the equations are undefined at "
                    + Places.of(system, found.undefinedPoints().get(0));
        } else if (proof.overflowed() || (!proof.stopped() && found.points().size() > MANY)) {
            return "the equilibria are very many, and may go on without end; give the states a max";
        } else if (proof.stopped()) {
            return "the proof did not finish in " + Numbers.brief(deadline.seconds())
                    + " s; raise --seconds, or give the states a max";
        }
        Gap gap = proof.gaps().get(0);
        return gap.reason().text() + " at " + Places.of(system, gap.place());
    }

    private Census unproven(Box box, List<Root> proven, String obstacle) {
        return new Census(
                merge(proven, found.points()),
                box,
                Optional.of(obstacle),
                found.undefinedPoints(),
                found.beyondRanges());
    }

    private List<Equilibrium> merge(List<Root> proven, List<double[]> others) {
        Linearizer linearizer = new Linearizer(system);
        List<Equilibrium> all =
                new ArrayList<>(proven.stream().map(linearizer::proven).toList());
        others.stream()
                .filter(point -> proven.stream().noneMatch(root -> found.same(root.point(), point)))
                .map(linearizer::unproven)
                .forEach(all::add);
        all.sort(Comparator.comparing(equilibrium -> rounded(equilibrium.state()), Arrays::compare));
        return all;
    }

    /** So that rounding in a state that two equilibria share does not decide their order. */
    private static float[] rounded(double[] state) {
        float[] rounded = new float[state.length];
        for (int i = 0; i < state.length; i++) {
            rounded[i] = (float) state[i];
        }
        return rounded;
    }

    private Box boxAround(List<double[]> points) {
        double[] round = Arrays.stream(Scales.covering(scales, points))
                .map(size -> Double.parseDouble("1e" + (int) Math.ceil(Math.log10(REACH * size) - 1e-9)))
                .toArray();
        Box ranges = Box.ranges(system);
        return ranges.closed(round, 1);
    }

    /** Where the initial state goes, and how high it rises on the way. */
    private List<double[]> scout() {
        try {
            Ending ending = AttractorSearch.with(analysis.simulator())
                    .withSteps(SCOUTING_STEPS)
                    .find(system);
            return ending.attractor() instanceof Attractor.Unbounded
                    ? List.of()
                    : List.of(ending.extent().mean(), ending.peaks());
        } catch (ComputationException equilibriaDoNotDependOnOneTrajectory) {
            return List.of();
        }
    }
}
