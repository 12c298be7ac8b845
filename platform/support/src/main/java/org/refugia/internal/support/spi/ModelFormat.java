package org.refugia.internal.support.spi;

import java.util.List;
import java.util.function.Consumer;
import org.refugia.fault.Fault;
import org.refugia.model.ModelDefinition;

/** Reads and writes one kind of model file. */
public interface ModelFormat {
    /** The id of a model whose file gives none: the file's name, less its ending. */
    static String defaultId(String file) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The file endings, lower case and without the dot. */
    List<String> endings();

    /**
     * Reads as much as it can, and reports each fault in the file's form. The engine then checks the meaning, so that
     * a user sees all faults at once.
     *
     * @param file the name for messages
     * @throws org.refugia.fault.InputException if too little can be read to go on
     */
    ModelDefinition read(String file, String text, Consumer<Fault> faults);

    /**
     * The text of a file that reads back as this model.
     *
     * @param losses told of each part that the format cannot hold, where the equations stay right without it
     * @throws org.refugia.fault.InputException if the equations cannot be written in this format
     */
    String write(ModelDefinition model, Consumer<String> losses);
}
