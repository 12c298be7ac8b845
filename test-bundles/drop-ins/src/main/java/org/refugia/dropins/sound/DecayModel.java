package org.refugia.dropins.sound;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.model.ModelDefinition;

/** Exponential decay at the rate in the bundle's {@code Decay-Rate} header, by which tests tell its versions apart. */
@Component
public final class DecayModel implements Model {
    private final String rate;

    @Activate
    public DecayModel(BundleContext context) {
        rate = context.getBundle().getHeaders().get("Decay-Rate");
    }

    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder("decay")
                .title(rate)
                .state("x", 1, "-" + rate + "*x")
                .build();
    }
}
