package org.refugia.plugin.shell;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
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

    private static final long SECONDS_TO_STOP = 3;

    private final CommandProcessor processor;
    private final RefugiaCommands commands;
    private final Streams streams;
    private final Terminal terminal;
    private final Outlet out;
    private final Outlet err;

    /** Each running command holds the read lock, so the write lock can be had once they have all ended. */
    private final ReadWriteLock running = new ReentrantReadWriteLock();

    private final AtomicInteger failure = new AtomicInteger();
    private volatile CommandSession gogo;
    private volatile boolean interrupted;
    private volatile boolean stopReported;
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
            interrupted = false;
            stopReported = false;
        }
        failure.set(CommandLine.DONE);
        lastJobStatus = CommandLine.DONE;

        int status = evaluate(program);
        if (interrupted && outermost) {
            recover();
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

        running.readLock().lock();
        try {
            if (interrupted) {
                return CommandLine.INTERRUPTED;
            }
            int status = commands.commandLine().run(words, target);
            if (status == CommandLine.INTERRUPTED) {
                stopReported = true;
            }
            return fail(status);
        } finally {
            running.readLock().unlock();
        }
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
            interrupted = true;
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
        return !hasEnded() && !interrupted;
    }

    void complain(String message) {
        streams.err().println("refugia: " + message);
    }

    /** The names of all commands, Gogo's too, without their scopes. */
    Set<String> commandNames() {
        Set<String> names = new TreeSet<>(SessionCommands.NAMES);
        for (String name : Shell.getCommands(gogo)) {
            names.add(name.substring(name.indexOf(':') + 1));
        }
        return names;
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
            Object result = gogo.execute(Quoting.apply(program, this::takesLiterals));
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
            return interrupted ? CommandLine.INTERRUPTED : report(e);
        }
    }

    /** An unknown name counts as Refugia's, so that its error is about the name and not about an argument. */
    private boolean takesLiterals(String command) {
        String scope = RefugiaCommands.SCOPE + ":";
        if (command.startsWith(scope) || SessionCommands.NAMES.contains(command)) {
            return true;
        }
        return command.matches("\\p{L}[\\p{L}\\d-]*")
                && (gogo.get(scope + command) != null
                        || !(gogo.get(command) instanceof Function || gogo.get("*:" + command) != null));
    }

    private int report(Exception e) {
        if (e instanceof CommandNotFoundException unknown) {
            complain(Suggestions.message("command", unknown.getCommand(), commandNames()));
            return CommandLine.WRONG_INPUT;
        }
        boolean wrongInput = e instanceof InputException || e instanceof SyntaxError;
        boolean plain = wrongInput || e instanceof RefugiaException || e instanceof IllegalArgumentException;
        complain(plain ? String.valueOf(e.getMessage()) : e.toString());
        return wrongInput ? CommandLine.WRONG_INPUT : CommandLine.FAILED;
    }

    /**
     * Waits for the interrupted command to end, and then moves the variables to a new Gogo session: an interrupt in
     * the midst of a read or a write closes the old one's channels for good.
     */
    private void recover() {
        try {
            if (running.writeLock().tryLock(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
                running.writeLock().unlock();
                if (!stopReported) {
                    complain("stopped");
                }
            } else {
                complain("a command is still running, and is left in the background");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        CommandSession fresh = openGogo();
        ((CommandSessionImpl) gogo).getVariables().forEach(fresh::put);
        gogo = fresh;
    }
}
