package org.refugia.plugin.bifurcation.plane;

import java.util.ArrayList;
import java.util.List;
import org.refugia.Analysis;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.plugin.bifurcation.equilibrium.Diagram;
import org.refugia.plugin.bifurcation.equilibrium.Equilibrium;
import org.refugia.plugin.bifurcation.equilibrium.Survey;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Range;
import org.refugia.plugin.bifurcation.family.StateSpace;
import org.refugia.system.CompiledSystem;

/**
 * The plane of two parameters. Each row of a grid is a one-parameter diagram, which gives the row's regimes and the
 * points from which curves are followed. Lines along the edges and a few columns catch the curves that cross no row.
 */
public record Atlas(
        Family family, List<Border> borders, List<Border.Special> specials, List<Cell> cells, List<String> warnings) {
    private static final double[] COLUMNS = {1e-3, 0.21, 0.41, 0.61, 0.81, 1 - 1e-3};
    private static final double[] EDGES = {1e-3, 1 - 1e-3};

    /** A parameter's range, and its values on the grid. */
    public record Side(Range range, List<Double> values) {}

    /** What attracts at one point of the grid. */
    public record Cell(double first, double second, Regime regime) {}

    public static Atlas of(Analysis analysis, Survey survey, Side first, Side second) {
        CompiledSystem system = analysis.system();
        List<Diagram> lines = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        List<List<double[]>> equilibria = new ArrayList<>();
        for (double value : second.values) {
            Diagram row = survey.of(second.range.set(system, value), first.range);
            List<List<Equilibrium>> steady = first.values.stream().map(row::at).toList();
            List<Regime> regimes = new RowOfRegimes(analysis.simulator(), row.family(), first.values, steady).regimes();
            for (int k = 0; k < regimes.size(); k++) {
                cells.add(new Cell(first.values.get(k), value, regimes.get(k)));
                equilibria.add(steady.get(k).stream().map(Equilibrium::point).toList());
            }
            lines.add(row);
            analysis.progress(0.8 * lines.size() / second.values.size());
        }
        for (double share : EDGES) {
            lines.add(survey.of(second.range.set(system, second.range.at(share)), first.range));
        }
        for (double share : COLUMNS) {
            lines.add(survey.of(first.range.set(system, first.range.at(share)), second.range));
        }
        Family plane = new Family(
                system, StateSpace.of(system, equilibria, Scales.of(system)), List.of(first.range, second.range));
        BorderSearch search = new BorderSearch(plane, analysis::checkCancelled);
        lines.forEach(search::from);
        List<String> warnings = new ArrayList<>(search.warnings());
        warnings.addAll(doubts(lines));
        return new Atlas(plane, search.borders(), search.specials(), cells, warnings);
    }

    /** One warning for all the lines that have any, which mostly repeat each other. */
    private static List<String> doubts(List<Diagram> lines) {
        List<Diagram> doubtful =
                lines.stream().filter(line -> !line.warnings().isEmpty()).toList();
        return doubtful.isEmpty()
                ? List.of()
                : List.of("on " + doubtful.size() + " of " + lines.size()
                        + " lines across the plane the search is in doubt; on the first, "
                        + doubtful.get(0).warnings().get(0));
    }
}
