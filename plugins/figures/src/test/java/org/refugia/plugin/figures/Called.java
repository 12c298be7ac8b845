package org.refugia.plugin.figures;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.refugia.Monitor;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.Invocation;
import org.refugia.internal.support.text.OptionValues;

/** What one of the bundle's commands printed, on a real framework. */
record Called(String out, String err) {
    static Called command(String id, List<String> arguments, Map<String, List<String>> options) {
        Command command = find(id);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        command.run(new Invocation(
                arguments,
                new OptionValues(id, command.options(), options),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Monitor.NONE));
        return new Called(out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private static Command find(String id) {
        BundleContext context = TestPlatform.context();
        try {
            return context.getServiceReferences(Command.class, null).stream()
                    .map(context::getService)
                    .filter(command -> command.id().equals(id))
                    .findFirst()
                    .orElseThrow();
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }
}
