package org.refugia.plugin.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refugia.math.CompiledFunction;
import org.refugia.system.CompiledSystem;

/** Evaluates a model's quantities. One instance serves one thread. */
final class Quantities {
    final List<String> names;

    private final @Nullable CompiledFunction function;
    private final double[] parameters;
    private final double[] values;

    Quantities(CompiledSystem system) {
        names = List.copyOf(system.quantities().keySet());
        function = names.isEmpty()
                ? null
                : system.compile(List.copyOf(system.quantities().values()));
        parameters = system.parameterValues();
        values = new double[names.size()];
    }

    /** The values, in an array that the next call overwrites. */
    double[] at(double time, double[] state) {
        if (function != null) {
            function.evaluate(time, state, parameters, values);
        }
        return values;
    }
}
