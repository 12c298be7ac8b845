package org.refugia;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** Turns a model and options into a result. Registered as a service, it is a subcommand and a shell command. */
@ConsumerType
public interface Analyzer {
    /** Its command: lower case, with hyphens. */
    String id();

    /** One line for help. */
    String description();

    default List<Option<?>> options() {
        return List.of();
    }

    /** Whether it handles discrete-time models. If not, the platform refuses them on its behalf. */
    default boolean acceptsDiscreteTime() {
        return false;
    }

    /**
     * Runs the analysis.
     *
     * @throws org.refugia.fault.InputException if the model or the options do not suit it
     * @throws org.refugia.fault.ComputationException if it finds no answer that can be trusted
     */
    Result analyze(Analysis analysis);
}
