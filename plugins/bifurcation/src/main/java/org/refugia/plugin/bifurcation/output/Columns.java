package org.refugia.plugin.bifurcation.output;

import java.util.Arrays;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Range;
import org.refugia.result.Table;

/** The columns of a point: the varied parameters, then the states. */
final class Columns {
    private Columns() {}

    static Table.Builder point(Table.Builder table, Family family) {
        return table.modelColumns(family.ranges().stream().map(Range::name).toList())
                .modelColumns(family.system().stateNames());
    }

    static double[] cells(Family family, double[] point) {
        double[] cells = new double[family.variables().size()];
        Arrays.setAll(cells, i -> point[(i + family.states()) % cells.length]);
        return cells;
    }
}
