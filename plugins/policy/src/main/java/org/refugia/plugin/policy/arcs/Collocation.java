package org.refugia.plugin.policy.arcs;

import static org.refugia.plugin.policy.arcs.Phase.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.internal.numerics.tableau.Nodes;
import org.refugia.plugin.policy.linear.Staircase.Block;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * The equations of the boundary-value problem at a guess, and their Jacobian: Lobatto IIIA collocation in each phase,
 * and the conditions at the start, the switches and the end.
 *
 * <p>Each interval is a block whose unknowns are its phase's start and end times and its nodes but the last. The last
 * node of a phase is a block of its own. Repeating the two times in each block keeps the matrix banded.
 */
final class Collocation {
    /** The unknowns of a block before its nodes: the phase's start, then its end. */
    static final int TIMES = 2;

    private static final double[][] BUTCHER = Nodes.LOBATTO.integrals();

    private final CanonicalSystem system;
    private final ScaledProblem problem;
    private final int width;
    private final int moving;
    private final List<Block> blocks = new ArrayList<>();
    private final List<double[]> residuals = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final double[] rowResiduals;
    private int unknowns;

    Collocation(CanonicalSystem system, List<Phase> phases, Ending ending) {
        this.system = system;
        problem = system.problem();
        width = problem.width();
        moving = 2 * problem.states();
        rowResiduals = new double[(STRIDE + 2) * (width + TIMES)];
        for (int p = 0; p < phases.size(); p++) {
            Phase phase = phases.get(p);
            Jet[] field = new Jet[phase.nodes().length];
            Arrays.setAll(field, i -> system.field(phase.regimes(), phase.time(phase.share(i)), phase.nodes()[i]));
            for (int k = 0; k < phase.intervals(); k++) {
                unknowns = TIMES + STRIDE * width;
                if (p == 0 && k == 0) {
                    addStart(phase);
                }
                addInterval(phase, k, field);
                closeBlock();
            }
            unknowns = TIMES + width;
            addLaws(field[field.length - 1], 1, TIMES);
            if (p + 1 < phases.size()) {
                addSwitch(phase, phases.get(p + 1));
            } else {
                addEnd(phase, ending);
            }
            closeBlock();
        }
    }

    List<Block> jacobian() {
        return blocks;
    }

    List<double[]> residuals() {
        return residuals;
    }

    private void addStart(Phase phase) {
        equation(phase.start())[0] = 1;
        double[] start = problem.start();
        for (int i = 0; i < problem.states(); i++) {
            equation(phase.nodes()[0][i] - start[i])[TIMES + i] = 1;
        }
    }

    private void addInterval(Phase phase, int interval, Jet[] field) {
        int first = STRIDE * interval;
        for (int time = 0; time < TIMES; time++) {
            double[] row = equation(0);
            row[time] = -1;
            row[unknowns + time] = 1;
        }
        for (int node = 0; node < STRIDE; node++) {
            addLaws(field[first + node], phase.share(first + node), column(node));
            for (int entry = 0; entry < moving; entry++) {
                addQuadrature(phase, interval, field, node + 1, entry);
            }
        }
    }

    /** An entry's change from the interval's start to a node is the integral of its rate. */
    private void addQuadrature(Phase phase, int interval, Jet[] field, int node, int entry) {
        int first = STRIDE * interval;
        double span = phase.cuts()[interval + 1] - phase.cuts()[interval];
        double integral = 0;
        for (int j = 0; j <= STRIDE; j++) {
            integral += span * BUTCHER[node][j] * field[first + j].value(entry);
        }
        double change = phase.nodes()[first + node][entry] - phase.nodes()[first][entry];
        double[] row = equation(change - phase.length() * integral);
        row[0] = integral;
        row[1] = -integral;
        row[column(node) + entry] = 1;
        row[column(0) + entry] = -1;
        for (int j = 0; j <= STRIDE; j++) {
            double weight = -span * phase.length() * BUTCHER[node][j];
            addSlopes(row, weight, field[first + j], entry, phase.share(first + j), column(j));
        }
    }

    private void addLaws(Jet field, double share, int column) {
        for (int entry = moving; entry < width; entry++) {
            addSlopes(equation(field.value(entry)), 1, field, entry, share, column);
        }
    }

    /** States, shadow prices and time go on unbroken, and the effort that switches does so where it must. */
    private void addSwitch(Phase before, Phase after) {
        double[] last = before.nodes()[before.nodes().length - 1];
        double[] timeRow = equation(after.start() - before.end());
        timeRow[1] = -1;
        timeRow[unknowns] = 1;
        for (int entry = 0; entry < moving; entry++) {
            double[] row = equation(after.nodes()[0][entry] - last[entry]);
            row[TIMES + entry] = -1;
            row[unknowns + TIMES + entry] = 1;
        }
        for (int j = 0; j < problem.efforts(); j++) {
            if (before.regimes().get(j) != after.regimes().get(j)) {
                addJunction(j, before, after.regimes().get(j), last);
            }
        }
    }

    /**
     * The switching function is zero at the limit that is left or reached, and to enter a singular arc so is its rate.
     * Leaving one takes no condition: the time is fixed by those further on.
     */
    private void addJunction(int effort, Phase before, Regime next, double[] last) {
        Regime previous = before.regimes().get(effort);
        if (previous == Regime.SINGULAR) {
            return;
        }
        double[] atLimit = last.clone();
        atLimit[problem.effort(effort)] = problem.limit(effort, previous.atLimit() ? previous : next);
        Jet junction = system.junction(before.end(), atLimit);
        for (int order = 0; order < (next == Regime.SINGULAR ? 2 : 1); order++) {
            int output = order * problem.efforts() + effort;
            double[] row = equation(junction.value(output));
            addSlopes(row, 1, junction, output, 1, TIMES);
            row[TIMES + problem.effort(effort)] = 0;
        }
    }

    private void addEnd(Phase phase, Ending ending) {
        double[] last = phase.nodes()[phase.nodes().length - 1];
        double[] timeRow = equation(ending.floats() ? 0 : phase.end() - ending.time());
        timeRow[0] = ending.floats() ? -1 : 0;
        timeRow[1] = 1;
        for (double[] condition : ending.rows()) {
            double residual = 0;
            for (int entry = 0; entry < moving; entry++) {
                residual += condition[entry] * (last[entry] - ending.reference()[entry]);
            }
            System.arraycopy(condition, 0, equation(residual), TIMES, moving);
        }
    }

    private void addSlopes(double[] row, double weight, Jet jet, int output, double share, int column) {
        row[0] += weight * jet.timeSlope(output) * (1 - share);
        row[1] += weight * jet.timeSlope(output) * share;
        for (int entry = 0; entry < width; entry++) {
            row[column + entry] += weight * jet.slope(output, entry);
        }
    }

    /** The first column of an interval's node; its last node belongs to the next block. */
    private int column(int node) {
        return node < STRIDE ? TIMES + node * width : unknowns + TIMES;
    }

    /** Adds an equation to the block, and returns its row of the Jacobian to be filled. */
    private double[] equation(double residual) {
        double[] row = new double[unknowns + TIMES + width];
        rowResiduals[rows.size()] = residual;
        rows.add(row);
        return row;
    }

    private void closeBlock() {
        blocks.add(new Block(unknowns, List.copyOf(rows)));
        residuals.add(Arrays.copyOf(rowResiduals, rows.size()));
        rows.clear();
    }
}
