package org.refugia.plugin.shell;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jline.terminal.Terminal;
import org.refugia.fault.InputException;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.Streams;
import org.refugia.internal.support.text.Suggestions;

/** A Gogo session that runs lines, and gives each an exit status as a Unix shell would. */
final class Session implements AutoCloseable {
    /** The Gogo variable through which a command finds its session. */
    static final String VARIABLE = ".refugia";

    private final CommandProcessor processor;
    private final RefugiaCommands commands;
    private final Streams streams;
    private final Terminal terminal;
    private final Outlet out;
    private final Outlet err;

    private final AtomicInteger failure = new AtomicInteger();
    private volatile CommandSession gogo;
    private volatile Interruption interruption = new Interruption();
    private volatile boolean left;
    private volatile int lastJobStatus;
    private volatile OptionalInt exitStatus = OptionalInt.empty();

    Session(CommandProcessor processor, RefugiaCommands commands, Streams streams, Terminal terminal) {
        this.processor = processor;
        this.commands = commands;
        this.streams = streams;
        this.terminal = terminal;
        this.out = new Outlet(streams.out());
        this.err = new Outlet(streams.err());
        this.gogo = openGogo();
        gogo.put(VARIABLE, this);
        gogo.put(Shell.VAR_TERMINAL, terminal);
        gogo.put(Shell.VAR_PROCESSOR, processor);
        gogo.put(Shell.VAR_SCOPE, RefugiaCommands.SCOPE + ":gogo:*");
        SessionCommands.define(this, commands);
        BundleCommands.define(this);
    }

    void put(String variable, Object value) {
        gogo.put(variable, value);
    }

    /** Runs a program that was typed or read, reports any failure and returns its status. */
    int execute(String program) {
        boolean outermost = Process.Utils.current() == null;
        if (outermost) {
            interruption = new Interruption();
        }
        failure.set(CommandLine.DONE);
        lastJobStatus = CommandLine.DONE;

        int status = evaluate(program);
        if (interruption.isRequested() && outermost) {
            interruption.awaitEnd(this::complain);
            renew();
            return CommandLine.INTERRUPTED;
        }
        return status;
    }

    /** Runs one of Refugia's commands within a Gogo process. */
    int run(List<String> words, Process process) {
        // In a nested job Gogo claims a terminal even where the enclosing job is redirected.
        boolean directOut = process.job().parent() == null && process.isTty(1);
        boolean directErr = process.job().parent() == null && process.isTty(2);
        Streams target = new Streams(
                directOut ? out : Outlet.checked(process),
                directErr ? streams.err() : process.err(),
                false,
                directOut && streams.outIsTerminal(),
                directErr && streams.errIsTerminal());
        return fail(interruption.guard(() -> commands.commandLine().run(words, target)));
    }

    /** Makes a status that of the current line, unless an earlier part of it has failed. */
    int fail(int status) {
        failure.compareAndSet(CommandLine.DONE, status);
        return status;
    }

    /** Stops what runs in the foreground. */
    void interrupt() {
        Job job = gogo.foregroundJob();
        if (job != null) {
            interruption.request();
            job.interrupt();
        }
    }

    void leave(OptionalInt status) {
        left = true;
        exitStatus = status;
    }

    /** The status that {@code exit} was given. */
    OptionalInt exitStatus() {
        return exitStatus;
    }

    boolean hasEnded() {
        return left || out.isBroken();
    }

    /** Whether a script is to run its next line. */
    boolean goesOn() {
        return !hasEnded() && !interruption.isRequested();
    }

    void complain(String message) {
        streams.err().println("refugia: " + message);
    }

    CommandNames names() {
        return new CommandNames(gogo);
    }

    @Override
    public void close() {
        gogo.close();
    }

    private CommandSession openGogo() {
        CommandSession session = processor.createSession(Outlet.unclosable(terminal.input()), out, err);
        session.setJobListener((job, before, now) -> {
            if (before == Job.Status.Foreground && now == Job.Status.Done && job.parent() == null) {
                lastJobStatus = job.result().error();
            }
        });
        return session;
    }

    private int evaluate(String program) {
        try {
            commands.refresh();
            Object result = gogo.execute(Quoting.apply(program, names()::isRefugias));
            if (result != null && !Programs.endsInAssignment(program)) {
                PrintStream printer = Process.Utils.current() == null
                        ? new PrintStream(out, true, StandardCharsets.UTF_8)
                        : Process.Utils.current().out();
                printer.println(
                        gogo.format(result, Converter.INSPECT).toString().stripTrailing());
            }
            if (gogo.get("pipe-exception") instanceof Exception) {
                fail(CommandLine.FAILED);
            }
            fail(lastJobStatus);
            return failure.get();
        } catch (Exception e) {
            return interruption.isRequested() ? CommandLine.INTERRUPTED : report(e);
        }
    }

    private int report(Exception e) {
        if (e instanceof CommandNotFoundException unknown) {
            complain(Suggestions.message("command", unknown.getCommand(), names().all()));
            return CommandLine.WRONG_INPUT;
        }
        boolean wrongInput = e instanceof InputException || e instanceof SyntaxError;
        boolean plain = wrongInput || e instanceof RefugiaException || e instanceof IllegalArgumentException;
        complain(plain ? String.valueOf(e.getMessage()) : e.toString());
        return wrongInput ? CommandLine.WRONG_INPUT : CommandLine.FAILED;
    }

    /** Moves the variables to a new Gogo session: an interrupt during a write closes the old one's channels for good. */
    private void renew() {
        CommandSession fresh = openGogo();
        ((CommandSessionImpl) gogo).getVariables().forEach(fresh::put);
        gogo = fresh;
    }
}
