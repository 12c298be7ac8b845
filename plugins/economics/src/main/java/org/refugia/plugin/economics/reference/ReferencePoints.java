package org.refugia.plugin.economics.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.economics.sustained.EffortRay;
import org.refugia.plugin.economics.sustained.JointEfforts;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.SteadyFishery;
import org.refugia.plugin.economics.sustained.Sustained;
import org.refugia.plugin.economics.sustained.SustainedCurve;
import org.refugia.plugin.economics.sustained.SustainedCurve.Ending;
import org.refugia.plugin.economics.sustained.SustainedCurve.Loss;

/** Finds the reference points that exist, and says why the others do not. */
final class ReferencePoints {
    private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;

    final Map<Landmark, Sustained> points = new EnumMap<>(Landmark.class);
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final SustainedCurve curve;

    private final SteadyFishery fishery;
    private final Runnable checkCancelled;

    ReferencePoints(SteadyFishery fishery, Runnable checkCancelled) {
        this.fishery = fishery;
        this.checkCancelled = checkCancelled;
        curve = fishery.effortNames().size() == 1 ? forOneEffort() : forSeveralEfforts();
        points.put(Landmark.UNFISHED, curve.start());
        findLosses();
        doubt();
    }

    private SustainedCurve forOneEffort() {
        SustainedCurve traced = trace(new double[] {1});
        maximise(Landmark.MSY, Measure.YIELD, traced::best);
        maximise(Landmark.MEY, Measure.RENT, traced::best);
        if (fishery.has(Measure.RENT)) {
            findOpenAccess(traced);
        }
        return traced;
    }

    private SustainedCurve forSeveralEfforts() {
        JointEfforts joint = JointEfforts.unlimited(fishery, checkCancelled);
        maximise(Landmark.MSY, Measure.YIELD, joint::best);
        maximise(Landmark.MEY, Measure.RENT, joint::best);
        Landmark guide = isFishing(Landmark.MSY) ? Landmark.MSY : Landmark.MEY;
        double[] ones = new double[fishery.effortNames().size()];
        Arrays.fill(ones, 1);
        SustainedCurve traced = trace(isFishing(guide) ? efforts(guide) : ones);
        notes.add("the efforts are chosen jointly, by a search from many starts, and each has its own values, such as"
                + " effort_msy_" + fishery.effortNames().get(0) + "; along the curve, and at the critical effort, they "
                + (isFishing(guide) ? "keep their proportions at " + guide.title : "are equal"));
        if (ones.length > fishery.system().dimension() && isFishing(Landmark.MSY)) {
            notes.add("there are more efforts than stocks, so other mixes of them may sustain the same MSY");
        }
        if (fishery.has(Measure.RENT)) {
            new OpenAccess(fishery, traced.start(), checkCancelled)
                    .find()
                    .ifPresentOrElse(
                            found -> points.put(Landmark.OPEN_ACCESS, found),
                            () -> notes.add("found no open-access equilibrium, at which each fleet that fishes just"
                                    + " breaks even and no other could gain by entering"));
        }
        return traced;
    }

    private boolean isFishing(Landmark landmark) {
        return Arrays.stream(efforts(landmark)).anyMatch(effort -> effort > 0);
    }

    private double[] efforts(Landmark landmark) {
        return points.getOrDefault(landmark, fishery.missing()).efforts();
    }

    private SustainedCurve trace(double[] direction) {
        return SustainedCurve.trace(fishery, EffortRay.through(direction), checkCancelled)
                .orElseThrow(() -> new ComputationException("found no isolated steady state in which model "
                        + fishery.system().definition().id() + " persists without fishing, so there is no sustained"
                        + " yield to follow; check that every state can come to rest"));
    }

    private void maximise(Landmark landmark, Measure measure, Maximiser maximiser) {
        if (!fishery.has(measure)) {
            notes.add("the model has no " + measure.label() + ", so there is no " + landmark.title
                    + (measure == Measure.RENT ? " and no open-access equilibrium" : ""));
            return;
        }
        Sustained best = maximiser.best(measure, NO_FLOOR).orElse(null);
        if (best == null) {
            warnings.add(
                    "found no maximum of the sustained " + measure.label() + ", so " + landmark.title + " is missing");
        } else if (best.attained()) {
            points.put(landmark, best);
        } else {
            notes.add("there is no " + landmark.title + ": the sustained " + measure.label() + " rises with effort and"
                    + " has no maximum; at the greatest effort tried it is " + Numbers.brief(best.get(measure)));
        }
    }

    private void findOpenAccess(SustainedCurve traced) {
        Optional<Sustained> breakEven = traced.breakEven();
        double most = traced.best(Measure.RENT, NO_FLOOR)
                .map(best -> best.get(Measure.RENT))
                .orElse(0.0);
        if (breakEven.isPresent()) {
            points.put(Landmark.OPEN_ACCESS, breakEven.get());
        } else if (most <= 0) {
            points.put(Landmark.OPEN_ACCESS, traced.start());
            notes.add("no effort earns a positive rent, so under open access nobody fishes");
        } else if (traced.ending() == Ending.COLLAPSE && diesOutGradually(traced, most)) {
            points.put(Landmark.OPEN_ACCESS, traced.end());
            notes.add("fishing pays down to the last fish, so open access drives the stock to extinction");
        } else {
            notes.add("there is no open-access equilibrium: the rent stays positive at every steady state"
                    + (traced.ending() == Ending.COLLAPSE ? ", so open access drives the stock to collapse" : ""));
        }
    }

    private static boolean diesOutGradually(SustainedCurve traced, double greatestRent) {
        return traced.firstFold().isEmpty() && Math.abs(traced.end().get(Measure.RENT)) <= 1e-6 * greatestRent;
    }

    private void findLosses() {
        List<Loss> losses = curve.losses();
        curve.firstFold().ifPresent(fold -> {
            points.put(Landmark.FOLD, fold);
            notes.add("the curve folds at " + describe(fold) + ": beyond it the stocks fall abruptly, and a return to"
                    + " just below it does not restore them");
        });
        if (!losses.isEmpty()) {
            points.put(Landmark.FIRST_LOSS, losses.get(0).at());
        }
        if (losses.size() > 1 || curve.ending() != Ending.COLLAPSE) {
            losses.forEach(loss -> notes.add(String.join(" and ", loss.stocks())
                    + (loss.stocks().size() > 1 ? " are" : " is") + " lost at " + describe(loss.at())));
        }
        if (curve.ending() == Ending.COLLAPSE && !losses.isEmpty()) {
            points.put(Landmark.CRITICAL, losses.get(losses.size() - 1).at());
        } else if (curve.ending() == Ending.COLLAPSE) {
            warnings.add("no stock persists even without fishing");
        } else if (curve.ending() == Ending.ENDLESS) {
            notes.add("there is no critical effort: a fished stock survives however great the effort");
        } else {
            warnings.add("the steady states could not be followed beyond " + describe(curve.end()) + ", where the"
                    + " rates are undefined or jump; the reference points are those up to there");
        }
    }

    private void doubt() {
        if (curve.rivals() > 0) {
            warnings.add("the unfished system has " + (curve.rivals() + 1) + " stable living states; the curve starts"
                    + " from the one with the most and largest stocks");
        }
        for (Landmark landmark : List.of(Landmark.UNFISHED, Landmark.MSY, Landmark.MEY, Landmark.OPEN_ACCESS)) {
            if (points.getOrDefault(landmark, fishery.missing()).stability() == Stability.UNSTABLE) {
                warnings.add(
                        landmark.title
                                + " is unstable: the stocks cycle around it or leave it, so its numbers are not their long-run means");
            }
        }
    }

    private String describe(Sustained state) {
        return fishery.describeEfforts(state.efforts());
    }

    /** A way to find the steady state with the greatest measure. */
    private interface Maximiser {
        Optional<Sustained> best(Measure measure, double minBiomass);
    }
}
