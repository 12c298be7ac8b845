package org.refugia.plugin.shell;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.refugia.internal.support.spi.CommandLine;

/** Ctrl-C during one line. Gogo returns at once from an interrupted job, while its commands are still winding down. */
final class Interruption {
    private static final long SECONDS_TO_STOP = 3;

    /** Each running command holds the read lock, so the write lock can be had once they have all ended. */
    private final ReadWriteLock running = new ReentrantReadWriteLock();

    private volatile boolean requested;
    private volatile boolean reported;

    void request() {
        requested = true;
    }

    boolean isRequested() {
        return requested;
    }

    /** Runs a command, unless the line has been interrupted, and returns its status. */
    int guard(IntSupplier command) {
        running.readLock().lock();
        try {
            if (requested) {
                return CommandLine.INTERRUPTED;
            }
            int status = command.getAsInt();
            if (status == CommandLine.INTERRUPTED) {
                reported = true;
            }
            return status;
        } finally {
            running.readLock().unlock();
        }
    }

    /** Waits for the line's commands to end, and says how it went unless one of them has. */
    void awaitEnd(Consumer<String> user) {
        try {
            if (!running.writeLock().tryLock(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
                user.accept("the command has not stopped yet, and is left in the background");
                return;
            }
            running.writeLock().unlock();
            if (!reported) {
                user.accept("stopped");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
