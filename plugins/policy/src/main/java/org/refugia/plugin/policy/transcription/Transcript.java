package org.refugia.plugin.policy.transcription;

import java.util.ArrayList;
import java.util.List;
import org.refugia.plugin.policy.path.Path;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.problem.ScaledProblem;

/** A solution on one mesh. */
public final class Transcript {
    private final ScaledProblem problem;
    private final List<RadauStep> steps;
    private final Sweep sweep;
    private final Path path;
    private final double value;
    private final boolean converged;

    Transcript(
            ScaledProblem problem,
            List<StepExpansion> expansions,
            Sweep sweep,
            double[] finalPrices,
            double value,
            boolean converged) {
        this.problem = problem;
        this.sweep = sweep;
        this.value = value;
        this.converged = converged;
        steps = expansions.stream().map(StepExpansion::step).toList();
        List<Piece> pieces = new ArrayList<>();
        for (int k = 0; k < steps.size(); k++) {
            double[] after = k + 1 < steps.size() ? sweep.laws().get(k + 1).prices() : finalPrices;
            pieces.add(piece(expansions.get(k), sweep.laws().get(k).prices(), after));
        }
        path = new Path(pieces);
    }

    /** The states, the discrete adjoints and the efforts, with a piece for each interval. */
    public Path path() {
        return path;
    }

    /** The present value on this mesh; without discounting or an end, that of the rent above the steady state's. */
    public double value() {
        return value;
    }

    /** Whether the iteration reached a maximum on this mesh. */
    public boolean converged() {
        return converged;
    }

    List<RadauStep> steps() {
        return steps;
    }

    /** Steers along this solution with its feedback laws, keeping a margin from the limits. */
    Guide guide(double margin) {
        return new Guide() {
            @Override
            public double[] reference(double time, Interval interval) {
                return stepOf(interval).at(time);
            }

            @Override
            public double[] start(Interval interval, double[] states) {
                double[] reference = reference(interval.start(), interval);
                for (int j = 0; j < problem.efforts(); j++) {
                    double effort = reference[problem.effort(j)];
                    reference[problem.effort(j)] =
                            Math.max(problem.lower(j) + margin, Math.min(problem.upper(j) - margin, effort));
                }
                return sweep.laws().get(path.indexAt(interval.start())).apply(problem, reference, states, 0);
            }

            private RadauStep stepOf(Interval interval) {
                return steps.get(path.indexAt(interval.start()));
            }
        };
    }

    private Piece piece(StepExpansion expansion, double[] pricesBefore, double[] pricesAfter) {
        RadauStep step = expansion.step();
        double[][] nodes = {
            priced(step.start(), pricesBefore),
            expansion.pricedStage(0),
            expansion.pricedStage(1),
            priced(step.end(), pricesAfter)
        };
        Interval interval = step.interval();
        return Piece.through(
                interval.start(),
                interval.end(),
                time -> Interval.POLYNOMIAL.interpolate(nodes, (time - interval.start()) / interval.length()));
    }

    private double[] priced(double[] point, double[] prices) {
        double[] priced = point.clone();
        System.arraycopy(prices, 0, priced, problem.price(0), prices.length);
        return priced;
    }
}
