package org.refugia.plugin.dynamics.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.roots.Box;
import org.refugia.internal.numerics.roots.EvenSequence;
import org.refugia.plugin.dynamics.Deadline;
import org.refugia.plugin.dynamics.Places;

/** Where starts that are spread evenly through a box end. The first basin is that of the initial state. */
final class Survey {
    /** Once the motion is known to be irregular, a shorter look tells the attractors apart. */
    private static final long IRREGULAR_STEPS = 8000;

    private final Analysis analysis;
    private final Box box;
    private final double[] scales;
    private final List<Basin> basins = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final double[] peaks;
    private final double[] bounds;
    private AttractorSearch search;
    private int followed;
    private int unsettled;

    Survey(Analysis analysis, Ending initial, Box box, double[] scales) {
        this.analysis = analysis;
        this.box = box;
        this.scales = scales;
        search = AttractorSearch.with(analysis.simulator());
        search = attractsFirmly(initial.attractor()) ? search.roughly() : search;
        peaks = initial.peaks().clone();
        bounds = new double[scales.length];
        Arrays.fill(bounds, Double.NEGATIVE_INFINITY);
        basinOf(initial);
    }

    /** The error in a cycle is that of a run divided by the multiplier's distance from 1. */
    private static boolean attractsFirmly(Attractor attractor) {
        return attractor instanceof Attractor.Cycle cycle
                && cycle.multipliers().stream().allMatch(multiplier -> multiplier.norm() < 0.9);
    }

    /** Follows so many starts, or as many as the time allows. */
    void sample(int starts, Deadline deadline) {
        EvenSequence sequence = new EvenSequence(scales.length);
        while (followed < starts && deadline.inTime()) {
            analysis.progress(0.3 + 0.7 * followed / starts);
            double[] start = box.at(sequence.point(followed++));
            try {
                basinOf(search.find(analysis.system().withInitialState(start))).add(start);
            } catch (ComputationException failure) {
                failures.add("from " + Places.of(analysis.system(), start) + ", " + failure.getMessage());
            }
        }
    }

    /** Adds an attractor that is known otherwise, so that it is listed even if its basin is too small to be hit. */
    void include(Ending ending) {
        basinOf(ending);
    }

    private Basin basinOf(Ending ending) {
        for (int i = 0; i < scales.length; i++) {
            peaks[i] = Math.max(
                    peaks[i], Math.max(ending.peaks()[i], ending.extent().max()[i]));
            bounds[i] = Math.max(bounds[i], ending.extent().max()[i]);
        }
        if (ending.attractor() instanceof Attractor.Irregular motion) {
            search = motion.settled() ? search.withSteps(IRREGULAR_STEPS) : search;
            unsettled += motion.settled() ? 0 : 1;
        }
        for (Basin basin : basins) {
            if (basin.takes(ending)) {
                return basin;
            }
        }
        basins.add(new Basin(ending, scales));
        return basins.get(basins.size() - 1);
    }

    List<Basin> basins() {
        return basins;
    }

    Box box() {
        return box;
    }

    int followed() {
        return followed;
    }

    int unsettled() {
        return unsettled;
    }

    List<String> failures() {
        return failures;
    }

    /** The largest value of each state at any time; NaN if some trajectory is unbounded. */
    double[] peaks() {
        return peaks;
    }

    /** The largest value of each state on any attractor; NaN if some trajectory is unbounded. */
    double[] bounds() {
        return bounds;
    }
}
