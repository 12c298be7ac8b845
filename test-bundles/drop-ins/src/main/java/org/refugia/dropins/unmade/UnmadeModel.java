package org.refugia.dropins.unmade;

import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.ModelDefinition;

/** Throws from its constructor, which leaves its bundle active. */
@Component
public final class UnmadeModel implements Model {
    private final double start = Double.parseDouble("half");

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder("unmade").state("x", start, "x").build();
    }
}
