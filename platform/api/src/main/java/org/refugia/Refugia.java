package org.refugia;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/**
 * The facade: the one service through which the command line, the shell and embedding code run analyses.
 *
 * <p>It sees the services registered at the time of each call, and lists them by id. Of two with one id the higher
 * {@code service.ranking} wins, then the one whose bundle was installed first. An unknown id is an
 * {@link org.refugia.fault.InputException} that suggests a known one.
 */
@ProviderType
public interface Refugia {
    List<ModelDefinition> models();

    /** The model of this id, or else the one in the file of this path. */
    ModelDefinition model(String idOrPath);

    List<Analyzer> analyzers();

    Analyzer analyzer(String id);

    List<Integrator> integrators();

    List<Exporter> exporters();

    Exporter exporter(String id);

    /** The exporter that a file's ending chooses. */
    Exporter exporterFor(Path file);

    /** Checks and compiles a definition. The input error lists all of its faults. */
    CompiledSystem compile(ModelDefinition model);

    default Result run(Request request) {
        return run(request, Monitor.NONE);
    }

    Result run(Request request, Monitor monitor);

    /** Writes a result to a stream, and leaves that open. */
    void export(Result result, String format, Selection selection, OutputStream out) throws IOException;

    /** Writes a result to a file, whole or not at all. */
    void export(Result result, String format, Selection selection, Path file);
}
