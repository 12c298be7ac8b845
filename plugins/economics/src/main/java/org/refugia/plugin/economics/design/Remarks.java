package org.refugia.plugin.economics.design;

import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.support.text.Numbers;
import org.refugia.option.Variation;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.SteadyFishery;
import org.refugia.result.Result;

/**
 * Says in words what kind of answer a design is.
 *
 * @param scan the sizes that were scanned, in rising order
 */
record Remarks(Brief brief, SizeSearch search, List<Double> scan, Result.Builder result) {

    void unmet(Optional<Design> richest) {
        result.warning("no design keeps a biomass of " + Numbers.brief(brief.minBiomass())
                + richest.map(design -> ": the most is "
                                + Numbers.brief(design.state().get(Measure.BIOMASS)) + ", at " + size(design.size()))
                        .orElse("")
                + "; lower --min-biomass" + (brief.held().isEmpty() ? "" : ", free the effort") + " or widen --vary");
        explainScan();
    }

    void explain(Design best, Design free, Optional<Unprotected> unprotected) {
        explainSize(best);
        explainEfforts(best);
        String objective = brief.objective().label();
        double value = best.state().get(brief.objective());
        if (!free.state().keeps(brief.minBiomass())) {
            result.note("the floor on biomass binds; without it the " + objective + " would be "
                    + Numbers.brief(free.state().get(brief.objective())) + ", at " + size(free.size()));
        }
        unprotected
                .map(fishery -> fishery.get(brief.objective(), brief.minBiomass()))
                .filter(other -> other >= value - 1e-8 * Math.abs(value))
                .ifPresent(other -> result.note("no reserve pays: without one the fishery sustains a " + objective
                        + " of " + Numbers.brief(other) + ", which no size in the range exceeds"));
        if (best.state().stability() == Stability.UNSTABLE) {
            result.warning("the best design's steady state is unstable: under that constant effort the stocks cycle"
                    + " around it or leave it, and do not sustain its " + objective);
        }
        explainScan();
    }

    private void explainSize(Design best) {
        double value = best.state().get(brief.objective());
        List<Double> equals = scan.stream()
                .filter(size -> search.at(size, brief.objective(), brief.minBiomass())
                        .filter(design -> value - design.state().get(brief.objective()) <= 1e-9 * Math.abs(value))
                        .isPresent())
                .toList();
        boolean lowest = best.size() == scan.get(0);
        if (equals.size() > 1) {
            result.note("the best size is not unique: " + brief.size().name() + " from " + Numbers.brief(equals.get(0))
                    + " to " + Numbers.brief(equals.get(equals.size() - 1)) + " does equally well");
        } else if (scan.size() > 1 && (lowest || best.size() == scan.get(scan.size() - 1))) {
            explainEdge(best.size(), lowest);
        }
    }

    /** An edge of the valid range is an answer. One that only the request set may hide a better size. */
    private void explainEdge(double size, boolean lowest) {
        String edge = "the best size is at the " + (lowest ? "lower" : "upper") + " edge of the range, " + size(size)
                + (lowest && brief.sizesReserve() ? ": no larger reserve pays" : "");
        if (lowest
                ? brief.size().low() > brief.parameter().min()
                : brief.size().high() < brief.parameter().max()) {
            result.warning(edge + "; a " + (lowest ? "smaller" : "larger") + " one may do better, so widen --vary");
        } else {
            result.note(edge);
        }
    }

    private void explainEfforts(Design best) {
        SteadyFishery fishery = brief.fishery().with(brief.size().name(), best.size());
        for (Control control : Management.freeControls(fishery, brief.held())) {
            double effort = best.state().efforts()[fishery.effortNames().indexOf(control.name())];
            if (Double.isInfinite(effort)) {
                result.warning("no finite " + control.name() + " is best: the "
                        + brief.objective().label()
                        + " rises toward this value as it grows without bound; give it an upper limit or a cost");
            } else if (Math.abs(effort - control.max()) <= 1e-12 * Math.abs(effort)) {
                result.note(control.name() + " is at its upper limit");
            } else if (effort == control.min()) {
                result.note(control.name() + " is at its lower limit");
            }
        }
    }

    private void explainScan() {
        if (scan.get(0) != brief.size().low()
                || scan.get(scan.size() - 1) != brief.size().high()) {
            result.note("the equations are undefined at an end of the range, so "
                    + brief.size().name() + " runs from " + Numbers.rounded(scan.get(0), 10) + " to "
                    + Numbers.rounded(scan.get(scan.size() - 1), 10));
        }
        List<Double> failed = scan.stream()
                .filter(size -> search.management(size).incomplete()
                        || search.at(size, brief.objective(), Brief.NO_FLOOR).isEmpty())
                .toList();
        if (!failed.isEmpty()) {
            result.warning("at " + failed.size() + " of " + scan.size() + " sizes, the first " + size(failed.get(0))
                    + ", the steady states were not found for every effort; a better design may lie there");
        }
        result.note(
                brief.size() instanceof Variation.Points
                        ? "only the listed sizes were compared"
                        : "the size is refined from a scan of " + scan.size()
                                + " values, which may miss a narrow peak");
    }

    private String size(double value) {
        return brief.size().name() + " = " + Numbers.brief(value);
    }
}
