package org.refugia;

import org.osgi.annotation.versioning.ConsumerType;
import org.refugia.model.ModelDefinition;

/** Gives a definition, and solves nothing. Registered as a service, the model is known by its definition's id. */
@ConsumerType
@FunctionalInterface
public interface Model {
    /** The definition. It must be the same at every call, and quick to make. */
    ModelDefinition definition();
}
