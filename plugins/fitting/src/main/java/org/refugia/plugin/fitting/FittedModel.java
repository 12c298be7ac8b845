package org.refugia.plugin.fitting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.FileErrors;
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
        return builder.preset(
                        new Preset(name, "the fitted state at time " + Numbers.brief(lastTime), Map.of(), initial))
                .build();
    }

    /** Refuses, before the work is done, a file that cannot or must not be written. */
    static void checkTarget(Path target, List<Path> data, ModelFiles files) {
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (files.endings().stream().noneMatch(ending -> name.endsWith("." + ending))) {
            throw new InputException("--save needs a file that ends in ." + String.join(" or .", files.endings()));
        }
        for (Path file : data) {
            try {
                if (Files.exists(target) && Files.exists(file) && Files.isSameFile(target, file)) {
                    throw new InputException("--save would overwrite the data in " + file);
                }
            } catch (IOException e) {
                throw new InputException("cannot write " + target + ": " + FileErrors.reason(e), e);
            }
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
