package org.refugia.plugin.fitting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Preset;
import org.refugia.model.Timing;
import org.refugia.system.CompiledSystem;

/** Definitions that hold a system's present values: the model to be fitted, and the one to be saved. */
final class FittedModel {
    private static final String LATEST = "latest";

    private FittedModel() {}

    /** The system's model, starting at this time. */
    static ModelDefinition startingAt(CompiledSystem system, double start) {
        Timing timing = new Timing(
                start,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                system.definition().timing().step());
        return withValues(system).timing(timing).build();
    }

    /**
     * The model to save. One in which time does not occur keeps its own time frame, so that {@code --until 50} still
     * means fifty years.
     *
     * @param latest the state at the last observation, which becomes a preset
     */
    static ModelDefinition toSave(CompiledSystem fitted, Timing own, double lastTime, double[] latest) {
        ModelDefinition model = fitted.definition();
        ModelDefinition.Builder builder = withValues(fitted).id(model.id().replaceFirst("(-fitted)?$", "-fitted"));
        if (fitted.autonomous()) {
            builder.timing(own);
        }
        Map<String, Double> initial = new HashMap<>();
        for (int i = 0; i < latest.length; i++) {
            initial.put(fitted.stateNames().get(i), latest[i]);
        }
        List<String> taken = model.presets().stream().map(Preset::name).toList();
        String name = LATEST;
        for (int k = 2; taken.contains(name); k++) {
            name = LATEST + "-" + k;
        }
        String about = "the fitted state at time " + Numbers.brief(lastTime)
                + (fitted.autonomous() ? "" : "; to go on from there, make that the model's start");
        return builder.preset(new Preset(name, about, Map.of(), initial)).build();
    }

    /** Refuses, before the work is done, a file that cannot or must not be written. */
    static void checkTarget(Path target, ModelDefinition model, List<Path> data, ModelFiles files) {
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (files.endings().stream().noneMatch(ending -> name.endsWith("." + ending))) {
            throw new InputException("--save needs a file that ends in ." + String.join(" or .", files.endings()));
        }
        data.forEach(file -> protect(target, file.toString(), "data"));
        model.place("").ifPresent(place -> protect(target, place.file(), "model"));
    }

    private static void protect(Path target, String input, String content) {
        try {
            if (Files.exists(target) && Files.isSameFile(target, Path.of(input))) {
                throw new InputException(
                        "--save would overwrite the " + content + " in " + input + "; choose another name");
            }
        } catch (IOException | InvalidPathException noSuchInput) {
            // A model inside a bundle has no file, and missing data are reported by what reads them.
        }
    }

    private static ModelDefinition.Builder withValues(CompiledSystem system) {
        double[] parameters = system.parameterValues();
        List<Expression> initials = system.initials();
        return system.definition().toBuilder()
                .changeParameters(parameter -> parameter.withValue(parameters[system.parameterIndex(parameter.name())]))
                .changeStates(state -> {
                    Expression initial = initials.get(system.stateIndex(state.name()));
                    return initial.operator() == Operator.CONSTANT
                            ? state.withInitial(Double.toString(initial.value()))
                            : state;
                });
    }
}
