package org.refugia.engine.system;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refugia.engine.syntax.Parser;
import org.refugia.model.Effort;
import org.refugia.model.Event;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.State;
import org.refugia.model.Timing;

/** A fingerprint of what a valid model computes. Titles, descriptions, presets and spacing do not change it. */
public final class ModelHash {
    private final StringBuilder text = new StringBuilder();

    private ModelHash() {}

    public static String of(ModelDefinition model) {
        ModelHash hash = new ModelHash();
        hash.describe(model);
        try {
            byte[] content = hash.text.toString().getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private void describe(ModelDefinition model) {
        part(model.discrete() ? "discrete" : "continuous");
        for (Parameter parameter : model.parameters()) {
            part("parameter " + parameter.name()).numbers(parameter.value(), parameter.min(), parameter.max());
        }
        for (State state : model.states()) {
            part("state " + state.name()).numbers(state.min(), state.max()).formulas(state.initial(), state.equation());
        }
        assignments("quantity ", model.quantities());
        Fishery fishery = model.fishery();
        for (Effort effort : fishery.efforts()) {
            part("effort " + effort.parameter()).formulas(effort.min(), effort.max());
        }
        part("fishery")
                .formulas(fishery.yield(), fishery.rent(), fishery.biomass(), fishery.discount(), fishery.reserve());
        part("without reserve " + fishery.withoutReserve());
        for (Event event : model.events()) {
            describe(event);
        }
        Timing timing = model.timing();
        part("time")
                .numbers(
                        timing.start(),
                        timing.from().orElse(Double.NaN),
                        timing.until().orElse(Double.NaN),
                        timing.step().orElse(Double.NaN));
    }

    private void describe(Event event) {
        if (event.trigger() instanceof Event.At at) {
            part("at").formulas(at.time());
        } else if (event.trigger() instanceof Event.Every every) {
            part("every").formulas(every.period(), every.from());
        } else if (event.trigger() instanceof Event.When when) {
            part("when").formulas(when.condition());
        }
        assignments("set ", event.set());
    }

    private void assignments(String kind, Map<String, String> formulas) {
        for (Map.Entry<String, String> entry : formulas.entrySet()) {
            part(kind + entry.getKey()).formulas(entry.getValue());
        }
    }

    private ModelHash part(String name) {
        text.append('\n').append(name);
        return this;
    }

    /** By their bits, since the decimal form differs between versions of Java. */
    private ModelHash numbers(double... numbers) {
        for (double number : numbers) {
            text.append(';').append(Long.toHexString(Double.doubleToLongBits(number)));
        }
        return this;
    }

    private void formulas(@Nullable String... formulas) {
        for (String formula : formulas) {
            text.append(';').append(formula == null ? "" : Parser.parse(formula));
        }
    }
}
