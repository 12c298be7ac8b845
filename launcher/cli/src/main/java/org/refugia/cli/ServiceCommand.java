package org.refugia.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.Invocation;
import org.refugia.option.Option;

/** Another bundle's {@link Command} as a subcommand. */
record ServiceCommand(Command command) implements Subcommand {
    @Override
    public String id() {
        return command.id();
    }

    @Override
    public String description() {
        return command.description();
    }

    @Override
    public List<Argument> arguments() {
        return command.arguments();
    }

    @Override
    public List<Option<?>> options() {
        return command.options();
    }

    @Override
    public int run(Call call, Console console) {
        try (Progress progress = new Progress(id(), console)) {
            command.run(new Invocation(
                    call.arguments(),
                    call.values(options()),
                    erasing(progress, console.out()),
                    erasing(progress, console.err()),
                    progress));
        }
        return CommandLine.DONE;
    }

    /** A command may print while its progress bar is on show. */
    private static PrintStream erasing(Progress progress, OutputStream target) {
        OutputStream erasing = new FilterOutputStream(target) {
            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                progress.erase();
                out.write(buffer, offset, length);
            }
        };
        return new PrintStream(erasing, true, StandardCharsets.UTF_8);
    }
}
