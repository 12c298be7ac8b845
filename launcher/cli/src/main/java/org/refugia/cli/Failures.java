package org.refugia.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.refugia.fault.CancelledException;
import org.refugia.fault.InputException;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.io.FileErrors;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.text.Printable;

/** Puts whatever ended a command into words and an exit status. */
record Failures(PrintStream err, boolean verbose) {
    int report(Throwable failure) {
        // An interrupt can surface as any failure, such as a closed file.
        boolean interrupted = Thread.currentThread().isInterrupted();
        if (interrupted && !(failure instanceof CancelledException)) {
            print("refugia: stopped");
        } else if (failure instanceof InputException input) {
            // Editors follow a line that begins with file:line.
            input.faults().forEach(fault -> print(fault.place() == null ? "refugia: " + fault : fault.toString()));
        } else {
            print("refugia: " + words(failure));
        }
        if (verbose) {
            failure.printStackTrace(err);
        }
        if (interrupted) {
            return CommandLine.INTERRUPTED;
        }
        return failure instanceof InputException ? CommandLine.WRONG_INPUT : CommandLine.FAILED;
    }

    /** A reader that has seen enough is no failure. */
    int reportOutput(IOException failure) {
        if (Console.isClosedPipe(failure)) {
            return CommandLine.DONE;
        }
        err.println("refugia: cannot write to standard output: " + FileErrors.reason(failure));
        return CommandLine.FAILED;
    }

    /** A message may quote a user's file, which must not steer the terminal. */
    private void print(String message) {
        message.lines().map(Printable::line).forEach(err::println);
    }

    private String words(Throwable failure) {
        if (failure instanceof RefugiaException known) {
            return known.getMessage();
        } else if (failure instanceof OutOfMemoryError) {
            return "out of memory, at a limit of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; ask for less, or raise the limit as in REFUGIA_OPTS=-Xmx8g";
        } else if (failure instanceof StackOverflowError) {
            return "out of stack space; raise the limit as in REFUGIA_OPTS=-Xss64m";
        } else if (failure instanceof UncheckedIOException io && io.getCause() != null) {
            return "input or output failed: " + FileErrors.reason(io.getCause());
        }
        return "unexpected failure: " + failure.toString().replaceAll("\\s*\\R\\s*", " ")
                + (verbose ? "" : "; --verbose shows where");
    }
}
