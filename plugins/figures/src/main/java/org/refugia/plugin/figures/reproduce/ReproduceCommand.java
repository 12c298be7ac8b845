package org.refugia.plugin.figures.reproduce;

import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.Invocation;
import org.refugia.option.Option;

/** {@code refugia reproduce}. It looks the studies up only when it runs, so other commands do not pay for them. */
@Component(service = Command.class)
public final class ReproduceCommand implements Command {
    private static final Option<Path> OUT =
            Option.file("out", "the folder for the pages").withLabel("DIR").withDefault("reproduction");
    private static final Option<Double> SECONDS = Option.number(
                    "seconds", "the time allowed for each figure, table or claim")
            .positive()
            .withDefault("300");

    private final BundleContext context;
    private final Refugia refugia;

    @Activate
    public ReproduceCommand(BundleContext context, @Reference Refugia refugia) {
        this.context = context;
        this.refugia = refugia;
    }

    @Override
    public String id() {
        return "reproduce";
    }

    @Override
    public String description() {
        return "Recompute the papers' figures and tables, check their claims, and write them as pages";
    }

    @Override
    public List<Argument> arguments() {
        try (Studies studies = new Studies(context)) {
            return List.of(
                    new Argument("PAPER", "a paper's id; without one, all", Subject.TEXT, studies.ids(), true, true));
        }
    }

    @Override
    public List<Option<?>> options() {
        return List.of(OUT, SECONDS);
    }

    @Override
    public void run(Invocation invocation) {
        try (Studies studies = new Studies(context)) {
            new Reproduction(refugia, studies, invocation)
                    .write(invocation.options().get(OUT), invocation.options().get(SECONDS));
        }
    }
}
