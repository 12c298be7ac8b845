package org.refugia.dropins.sound;

import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;

/** A model whose definition holds a class of this bundle. */
@Component
public final class CodedModel implements Model {
    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder("coded-decay")
                .state(State.coded("x", 1))
                .rateCode((time, states, parameters, rates) -> rates[0] = -states[0])
                .build();
    }
}
