package org.refugia.internal.support.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.refugia.fault.Fault;
import org.refugia.model.ModelDefinition;

/** The engine's service for model files, in whichever {@link ModelFormat} their ending chooses. */
public interface ModelFiles {
    /** The largest model file that is read. */
    int MOST_MEGABYTES = 4;

    /** The endings that can be read now. */
    List<String> endings();

    /** Reads and checks a file. The input error lists all of its faults. */
    ModelDefinition read(Path file);

    /** Likewise for content that is already in memory; {@code file} is its name. */
    ModelDefinition read(String file, byte[] content);

    /** What is allowed but probably not meant, such as a name that nothing uses. The model must be valid. */
    List<Fault> doubts(ModelDefinition model);

    /** Writes a file, whole or not at all. */
    void write(ModelDefinition model, Path file, Consumer<String> losses);
}
