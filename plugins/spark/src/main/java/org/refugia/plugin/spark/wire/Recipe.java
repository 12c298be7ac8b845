package org.refugia.plugin.spark.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refugia.Request;
import org.refugia.system.Tolerances;

/**
 * A request as it travels, and which of its jobs is meant.
 *
 * @param modelFile the model as text; null for one whose rates are code, which executors know by its id
 */
public record Recipe(
        String analyzer,
        String modelId,
        @Nullable String modelFile,
        @Nullable String preset,
        Map<String, Double> parameters,
        Map<String, Double> initials,
        Map<String, List<String>> options,
        @Nullable String integrator,
        double relativeTolerance,
        double absoluteTolerance,
        int job)
        implements Serializable {
    public static Recipe of(Request request, String modelId, @Nullable String modelFile, int job) {
        return new Recipe(
                request.analyzer(),
                modelId,
                modelFile,
                request.preset().orElse(null),
                new LinkedHashMap<>(request.parameters()),
                new LinkedHashMap<>(request.initials()),
                new LinkedHashMap<>(request.options()),
                request.integrator().orElse(null),
                request.tolerances().relative(),
                request.tolerances().absolute(),
                job);
    }

    /** The request again, for the model of this id or path. */
    public Request request(String model) {
        Request request = Request.of(analyzer, model).tolerances(new Tolerances(relativeTolerance, absoluteTolerance));
        request = preset == null ? request : request.preset(preset);
        request = integrator == null ? request : request.integrator(integrator);
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            request = request.set(parameter.getKey(), parameter.getValue());
        }
        for (Map.Entry<String, Double> initial : initials.entrySet()) {
            request = request.initial(initial.getKey(), initial.getValue());
        }
        for (Map.Entry<String, List<String>> option : options.entrySet()) {
            for (String text : option.getValue()) {
                request = request.option(option.getKey(), text);
            }
        }
        return request;
    }

    public byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(this);
        }
        return bytes.toByteArray();
    }

    public static Recipe decode(byte[] bytes) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return (Recipe) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException("not a recipe", e);
        }
    }
}
