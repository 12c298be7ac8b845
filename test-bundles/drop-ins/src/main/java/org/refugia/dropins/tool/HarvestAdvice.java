package org.refugia.dropins.tool;

import java.util.function.DoubleSupplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.refugia.Refugia;
import org.refugia.Request;

/** A component of your own tool that asks Refugia for the optimal effort. */
@Component
public final class HarvestAdvice implements DoubleSupplier {
    private final Refugia refugia;

    @Activate
    public HarvestAdvice(@Reference Refugia refugia) {
        this.refugia = refugia;
    }

    @Override
    public double getAsDouble() {
        Request request = Request.of("optimum", "kar-chakraborty-2009").set("delta", 0.01);
        return refugia.run(request).number("E");
    }
}
