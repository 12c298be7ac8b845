package org.refugia.internal.numerics.portrait;

import java.util.List;
import org.refugia.chart.Axis;
import org.refugia.model.State;

/** Axes that carry the names and units of states. */
public final class StateAxis {
    private StateAxis() {}

    public static Axis of(State state) {
        return of(List.of(state));
    }

    /** One axis for all these states. It shows a unit only if they share it. */
    public static Axis of(List<State> states) {
        String name = states.size() == 1 ? states.get(0).name() : "state";
        List<String> units = states.stream().map(State::unit).distinct().toList();
        return Axis.of(units.size() == 1 && !units.get(0).isEmpty() ? name + " (" + units.get(0) + ")" : name);
    }
}
