package org.refugia.dropins.invalid;

import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.ModelDefinition;

/** Uses a name that it does not define. */
@Component
public final class MisspeltModel implements Model {
    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder("misspelt")
                .parameter("growth", 1)
                .state("x", 1, "grwoth*x")
                .build();
    }
}
