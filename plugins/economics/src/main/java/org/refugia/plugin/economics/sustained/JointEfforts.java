package org.refugia.plugin.economics.sustained;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.control.Floor;
import org.refugia.internal.numerics.control.HarvestProblem;
import org.refugia.internal.numerics.control.OptimalSteadyStates;
import org.refugia.internal.numerics.control.SteadyState;
import org.refugia.math.Expression;

/**
 * Several efforts, chosen together. The greatest sustained value of a measure is the optimal steady state of the harvest
 * problem that has the measure for its rent and does not discount.
 *
 * @param controls the efforts that are free; the others keep their values
 */
public record JointEfforts(SteadyFishery fishery, List<Control> controls, Runnable checkCancelled) {

    /** All the fishery's efforts, from zero up without limit. */
    public static JointEfforts unlimited(SteadyFishery fishery, Runnable checkCancelled) {
        Expression zero = fishery.system().algebra().constant(0);
        Expression infinity = fishery.system().algebra().constant(Double.POSITIVE_INFINITY);
        List<Control> controls = fishery.effortNames().stream()
                .map(fishery.system()::parameterIndex)
                .map(index -> new Control(
                        fishery.system().parameters().get(index), index, zero, infinity, 0, Double.POSITIVE_INFINITY))
                .toList();
        return new JointEfforts(fishery, controls, checkCancelled);
    }

    /** Like {@link SustainedCurve#best}, by a search from many starts. */
    public Optional<Sustained> best(Measure measure, double minBiomass) {
        Expression noDiscount = fishery.system().algebra().constant(0);
        HarvestProblem problem =
                new HarvestProblem(fishery.system(), controls, fishery.expression(measure), noDiscount, 0);
        Floor floor = Double.isFinite(minBiomass) ? new Floor(fishery.expression(Measure.BIOMASS), minBiomass) : null;
        return OptimalSteadyStates.find(problem, floor, checkCancelled).best().map(best -> describe(best, measure));
    }

    private Sustained describe(SteadyState best, Measure measure) {
        double[] efforts = fishery.efforts();
        for (int j = 0; j < controls.size(); j++) {
            efforts[fishery.effortNames().indexOf(controls.get(j).name())] = best.efforts()[j];
        }
        Sustained described = fishery.describe(best.states(), efforts);
        if (best.attained()) {
            return described;
        }
        // An endless effort on an empty stock gives ∞·0; the search knows that limit only for its own measure.
        double[] measures = Arrays.copyOf(described.measures(), Measure.values().length);
        measures[measure.index] = best.rent();
        return new Sustained(efforts, best.states(), measures, null);
    }
}
