package org.refugia.plugin.xppaut;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.refugia.model.Timing;

/** The {@code @} options that say what the model is, or over what time to show it. The rest steer XPPAUT's windows. */
final class Numerics {
    /** XPPAUT knows an option by the start of its name. */
    private static final List<String> KNOWN = List.of("total", "dt", "t0", "trans", "nout", "njmp", "meth");

    /** The first letters of its methods: those that write every nout-th step, and those that write at each dt. */
    private static final String FIXED_STEP = "demravby";

    private static final String ADAPTIVE = "gqsc582";

    private final Map<String, Setting> given = new HashMap<>();
    private final boolean hasMap;

    Numerics(List<Setting> options, boolean hasMap) {
        this.hasMap = hasMap;
        for (Setting option : options) {
            String key = Declarations.key(option.name());
            if (key.startsWith("dll_")) {
                throw option.value().unsupported("calls to a DLL (" + key + ") are");
            } else if (key.startsWith("fold")) {
                throw option.value().unsupported("states on a torus (fold) are");
            }
            KNOWN.stream()
                    .filter(key::startsWith)
                    .forEach(name -> given.put(name.equals("njmp") ? "nout" : name, option));
        }
    }

    boolean discrete() {
        return hasMap || method() == 'd';
    }

    Timing timing() {
        double start = number("t0").orElse(0.0);
        double until = start + positive("total").orElse(20.0);
        boolean everyStep = !discrete() && ADAPTIVE.indexOf(method()) >= 0;
        double step = (discrete() ? 1 : positive("dt").orElse(0.05))
                * (everyStep ? 1 : Math.ceil(positive("nout").orElse(1.0)));
        double transientSteps = Math.ceil((number("trans").orElse(start) - start) / step - 1e-9);
        OptionalDouble from = transientSteps > 0
                ? OptionalDouble.of(Math.min(until, start + transientSteps * step))
                : OptionalDouble.empty();
        return new Timing(start, from, OptionalDouble.of(until), OptionalDouble.of(step));
    }

    private char method() {
        Setting method = given.get("meth");
        if (method == null) {
            return 'r';
        }
        char letter = (Declarations.key(method.value().text()) + " ").charAt(0);
        if ((FIXED_STEP + ADAPTIVE).indexOf(letter) < 0) {
            throw method.value().error("unknown method '" + method.value().text() + "'");
        }
        return letter;
    }

    private Optional<Double> number(String name) {
        return Optional.ofNullable(given.get(name)).map(Setting::number);
    }

    private Optional<Double> positive(String name) {
        Setting setting = given.get(name);
        if (setting != null && !(setting.number() > 0)) {
            throw setting.value()
                    .error(name + " must be above 0"
                            + (setting.number() < 0 ? ": running backward or without end is not supported" : ""));
        }
        return number(name);
    }
}
