package org.refugia;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.refugia.result.Result;

/** Writes any result in one format. Registered as a service, it is a {@code --format}. */
@ConsumerType
public interface Exporter {
    /** Its name on the command line: lower case, with hyphens. */
    String id();

    /** One line for listings. */
    String description();

    /** The file endings, without the dot, that choose this format. */
    default List<String> endings() {
        return List.of(id());
    }

    /** Whether its output holds the result's warnings. If not, the command line shows them on standard error. */
    default boolean includesWarnings() {
        return false;
    }

    /** Writes the result, text as UTF-8, and leaves the stream open. What the selection names exists. */
    void write(Result result, Selection selection, OutputStream out) throws IOException;
}
