package org.refugia.internal.ensemble.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/**
 * A system in terms of modes, which is smooth while they hold.
 *
 * @param rates those of the states, and then the pacers: the derivatives of the margins that bend in time. Integrating
 *     them keeps the steps short enough to follow those margins, even where the states stand still.
 * @param holds for each state the mode that holds it at its bound, or -1
 * @param slides the modes that are on while the state slides along a threshold
 * @param switching gives the modes' settings, the margins and the events' conditions, from the states and the modes
 */
record FrozenSystem(
        List<Expression> rates,
        List<Expression> modes,
        List<Expression> margins,
        int[] holds,
        int[] slides,
        boolean hasPulses,
        Optional<CompiledFunction> switching) {

    static FrozenSystem of(CompiledSystem system, List<Expression> conditions, boolean constrained) {
        List<Expression> states = system.states();
        Switches switches = new Switches(system.algebra(), states);
        List<Expression> rates = new ArrayList<>(switches.freeze(system.equations()));
        List<Expression> triggers = switches.freeze(conditions);
        boolean hasPulses = Pulses.mark(
                system, rates.subList(0, system.definition().states().size()), switches);
        Slides slides = new Slides(system, switches);
        if (constrained && conditions.isEmpty()) {
            rates = new ArrayList<>(slides.allow(rates));
        }
        double[] bounds = system.lowerBounds();
        int[] holds = new int[bounds.length];
        Arrays.fill(holds, -1);
        for (int i = 0; constrained && i < bounds.length; i++) {
            if (Double.isFinite(bounds[i])) {
                Expression held = switches.hold(states.get(i), bounds[i], rates.get(i));
                holds[i] = switches.modes().indexOf(held);
                rates.set(i, switches.choose(held, system.algebra().constant(0), rates.get(i)));
            }
        }
        Expression time = system.algebra().time();
        switches.margins().stream()
                .map(margin -> margin.derivative(time))
                .filter(slope -> slope.variables().contains(time))
                .distinct()
                .forEach(rates::add);
        List<Expression> outputs = Stream.of(switches.settings(), switches.margins(), triggers)
                .flatMap(List::stream)
                .toList();
        List<Expression> variables =
                Stream.concat(states.stream(), switches.modes().stream()).toList();
        return new FrozenSystem(
                rates,
                switches.modes(),
                switches.margins(),
                holds,
                slides.modes(),
                hasPulses,
                outputs.isEmpty() ? Optional.empty() : Optional.of(system.compile(outputs, variables)));
    }
}
