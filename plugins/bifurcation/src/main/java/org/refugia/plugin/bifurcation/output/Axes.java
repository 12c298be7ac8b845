package org.refugia.plugin.bifurcation.output;

import org.refugia.chart.Axis;
import org.refugia.model.State;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.Range;

/** Axes that carry the model's names and units. */
final class Axes {
    private Axes() {}

    static Axis of(Family family, Range range) {
        String unit =
                family.system().definition().parameters().get(range.index()).unit();
        return new Axis(label(range.name(), unit), range.low(), range.high(), range.logarithmic());
    }

    static Axis ofState(Family family, int index) {
        State state = family.system().definition().states().get(index);
        return Axis.of(label(state.name(), state.unit()));
    }

    private static String label(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
