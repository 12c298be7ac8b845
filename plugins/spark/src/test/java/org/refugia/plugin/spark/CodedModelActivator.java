package org.refugia.plugin.spark;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.refugia.Model;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;

/** The one class of a bundle that a test drops. */
public final class CodedModelActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        ModelDefinition decay = ModelDefinition.builder("coded")
                .parameter("k", 1)
                .state(State.coded("x", 1))
                .rateCode((time, states, parameters, rates) -> rates[0] = -parameters[0] * states[0])
                .build();
        context.registerService(Model.class, () -> decay, null);
    }

    @Override
    public void stop(BundleContext context) {}
}
