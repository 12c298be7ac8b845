package org.refugia.plugin.shell;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Shell;
import org.refugia.internal.support.spi.Streams;

/** The shell, on Gogo's interpreter. It reads a terminal, a pipe or a file, and never a socket. */
@Component(service = Shell.class)
public final class GogoShell implements Shell {
    private final BundleContext context;
    private final CommandProcessor processor;
    private final RefugiaCommands commands;
    private final AtomicBoolean open = new AtomicBoolean();

    @Activate
    public GogoShell(
            BundleContext context, @Reference CommandProcessor processor, @Reference RefugiaCommands commands) {
        this.context = context;
        this.processor = processor;
        this.commands = commands;
    }

    @Override
    public int runInput(Streams streams) {
        if (streams.inIsTerminal()) {
            return alone(() -> Prompt.converse(processor, commands, streams, context));
        }
        return run(
                new Script("input", new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))),
                streams);
    }

    @Override
    public int runScript(Path script, Streams streams) {
        return run(Script.of(script), streams);
    }

    private int run(Script script, Streams streams) {
        return alone(() -> {
            try (Session session = new Session(processor, commands, streams, Terminals.none())) {
                return script.runIn(session);
            }
        });
    }

    private int alone(IntSupplier session) {
        if (open.getAndSet(true)) {
            throw new InputException("this is the shell already; 'source FILE' runs a script in it");
        }
        StandardCommands standard = new StandardCommands(context, processor);
        try {
            return session.getAsInt();
        } finally {
            standard.unregister();
            open.set(false);
        }
    }
}
