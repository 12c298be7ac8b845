package org.refugia.plugin.xppaut;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.refugia.Refugia;
import org.refugia.fault.Fault;
import org.refugia.internal.support.spi.ModelFormat;
import org.refugia.math.Algebra;
import org.refugia.model.ModelDefinition;

/** The {@code .ode} files of XPPAUT (Ermentrout 2002, Simulating, Analyzing, and Animating Dynamical Systems). */
@Component
public final class XppautFormat implements ModelFormat {
    private final Algebra algebra;
    private final Refugia refugia;

    @Activate
    public XppautFormat(@Reference Algebra algebra, @Reference Refugia refugia) {
        this.refugia = refugia;
        this.algebra = algebra;
    }

    @Override
    public List<String> endings() {
        return List.of("ode");
    }

    @Override
    public ModelDefinition read(String file, String text, Consumer<Fault> faults) {
        return OdeReader.read(file, text, algebra);
    }

    @Override
    public String write(ModelDefinition model, Consumer<String> losses) {
        return OdeWriter.write(refugia.compile(model), losses);
    }
}
