package org.refugia.plugin.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.refugia.Analyzer;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.Streams;

/** Keeps a Gogo command {@code refugia:NAME} registered for each command of the command line, for any Gogo console. */
@Component(service = RefugiaCommands.class, immediate = true)
public final class RefugiaCommands {
    static final String SCOPE = "refugia";

    private final BundleContext context;
    private final CommandLine commandLine;
    private final Map<String, ServiceRegistration<?>> registrations = new HashMap<>();

    /** A service event arrives in the midst of another bundle's start, which is no time to call into that bundle. */
    private final ExecutorService refresher = Executors.newSingleThreadExecutor(RefugiaCommands::daemon);

    private final ServiceListener listener = event -> refresher.execute(this::refresh);

    @Activate
    public RefugiaCommands(BundleContext context, @Reference CommandLine commandLine) throws InvalidSyntaxException {
        this.context = context;
        this.commandLine = commandLine;
        context.addServiceListener(
                listener,
                "(|(objectClass=" + Analyzer.class.getName() + ")(objectClass=" + Command.class.getName() + "))");
        refresher.execute(this::refresh);
    }

    @Deactivate
    synchronized void close() {
        context.removeServiceListener(listener);
        refresher.shutdownNow();
        registrations.values().forEach(ServiceRegistration::unregister);
        registrations.clear();
    }

    CommandLine commandLine() {
        return commandLine;
    }

    /** Brings the Gogo commands up to date. */
    void refresh() {
        if (!refresher.isShutdown()) {
            register(
                    commandLine.commands().stream().map(CommandLine.Entry::word).collect(Collectors.toSet()));
        }
    }

    private synchronized void register(Set<String> names) {
        if (refresher.isShutdown()) {
            return;
        }
        registrations.forEach((name, registration) -> {
            if (!names.contains(name)) {
                registration.unregister();
            }
        });
        registrations.keySet().retainAll(names);
        for (String name : names) {
            Function function = (session, arguments) -> {
                run(session, List.of(name), arguments);
                return null;
            };
            registrations.computeIfAbsent(name, key -> StandardCommands.register(context, SCOPE, function, name));
        }
    }

    /** Runs a command line from inside a Gogo command, and makes its exit status that command's. */
    void run(CommandSession gogo, List<String> start, List<Object> arguments) {
        List<String> words = new ArrayList<>(start);
        arguments.forEach(argument -> words.add(String.valueOf(argument)));
        Process process = Process.Utils.current();
        process.error(
                gogo.get(Session.VARIABLE) instanceof Session session
                        ? session.run(words, process)
                        : commandLine.run(words, new Streams(process.out(), process.err(), false, false, false)));
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "refugia-shell-commands");
        thread.setDaemon(true);
        return thread;
    }
}
