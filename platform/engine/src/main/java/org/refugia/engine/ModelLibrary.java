package org.refugia.engine;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.refugia.Model;
import org.refugia.engine.registry.Entry;
import org.refugia.engine.registry.Registry;
import org.refugia.engine.system.BoundSystem;
import org.refugia.fault.InputException;
import org.refugia.model.ModelDefinition;

/** Finds a model by id or by path, and compiles it. */
final class ModelLibrary {
    private final Registry<Model, ModelDefinition> registered;
    private final ModelFormats formats;
    private final SystemCache systems;

    ModelLibrary(Registry<Model, ModelDefinition> registered, ModelFormats formats, SystemCache systems) {
        this.registered = registered;
        this.formats = formats;
        this.systems = systems;
    }

    ModelDefinition find(String idOrPath) {
        Optional<Entry<ModelDefinition>> entry = registered.find(idOrPath);
        if (entry.isPresent()) {
            return entry.get().value();
        }
        Path file = path(idOrPath);
        boolean meantAsPath = file.getParent() != null || formats.knows(idOrPath) || Files.isRegularFile(file);
        return meantAsPath ? formats.read(file) : registered.get(idOrPath).value();
    }

    BoundSystem compile(ModelDefinition model) {
        return systems.compile(model);
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException("'" + text + "' is neither a model's id nor a path: " + e.getReason(), e);
        }
    }
}
