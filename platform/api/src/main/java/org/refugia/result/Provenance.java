package org.refugia.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refugia.system.Tolerances;

/**
 * All that is needed to get a result again.
 *
 * @param model the model's id
 * @param modelHash SHA-256, in hexadecimal, of what the model says that bears on a number
 * @param software the version of Java and of each bundle that took part, by name
 */
public record Provenance(
        String analyzer,
        String model,
        String modelTitle,
        String modelHash,
        Inputs inputs,
        Map<String, String> software) {
    public Provenance {
        software = ordered(software);
    }

    /**
     * The values in force, after presets and defaults.
     *
     * @param options the analyzer's options as text, defaults included
     */
    public record Inputs(
            Map<String, Double> parameters,
            Map<String, Double> initial,
            Map<String, List<String>> options,
            String integrator,
            Tolerances tolerances) {
        public Inputs {
            parameters = ordered(parameters);
            initial = ordered(initial);
            options = ordered(options);
        }
    }

    private static <V> Map<String, V> ordered(Map<String, V> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
}
