package org.refugia.plugin.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Gogo's own commands, which its JLine bundle would register if it were started. */
final class StandardCommands {
    private final BundleContext context;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    StandardCommands(BundleContext context, CommandProcessor processor) {
        this.context = context;
        BundleContext system = context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext();
        registrations.add(context.registerService(Converter.class, new Converters(system), null));
        register(new Builtin(), "format", "getopt", "new", "set", "tac", "type", "jobs", "fg", "bg", "history");
        register(new Procedural(), "each", "if", "not", "throw", "try", "until", "while", "break", "continue");
        register(
                new Posix(processor),
                "cat",
                "clear",
                "date",
                "echo",
                "grep",
                "head",
                "less",
                "ls",
                "pwd",
                "sleep",
                "sort",
                "tail",
                "wc");
    }

    static ServiceRegistration<?> register(BundleContext context, String scope, Object target, String... names) {
        Map<String, Object> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, names);
        return context.registerService(Object.class, target, FrameworkUtil.asDictionary(properties));
    }

    void unregister() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    private void register(Object target, String... names) {
        registrations.add(register(context, "gogo", target, names));
    }
}
