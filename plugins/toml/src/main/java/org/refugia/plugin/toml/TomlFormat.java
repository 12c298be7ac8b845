package org.refugia.plugin.toml;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.refugia.fault.Fault;
import org.refugia.internal.support.spi.ModelFormat;
import org.refugia.model.ModelDefinition;

/** Refugia's own model file. */
@Component
public final class TomlFormat implements ModelFormat {
    /** The newest version of the format that this release reads, and the one that it writes. */
    static final int VERSION = 1;

    @Override
    public List<String> endings() {
        return List.of("toml");
    }

    @Override
    public ModelDefinition read(String file, String text, Consumer<Fault> faults) {
        return ModelReader.read(file, text, faults);
    }

    @Override
    public String write(ModelDefinition model, Consumer<String> losses) {
        return ModelWriter.write(model);
    }
}
