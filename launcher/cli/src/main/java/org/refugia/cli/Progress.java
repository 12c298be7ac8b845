package org.refugia.cli;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.refugia.Monitor;

/** A progress bar on standard error, if that is a terminal and the run takes more than a moment. */
final class Progress implements Monitor, AutoCloseable {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(1);
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int BAR_WIDTH = 24;

    private final String label;
    private final PrintStream err;
    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private volatile boolean visible;
    private volatile long nextDrawing = start + PATIENCE;
    private int drawnWidth;

    Progress(String label, Console console) {
        this.label = label;
        this.err = console.err();
        this.visible = console.streams().errIsTerminal();
    }

    @Override
    public void progress(double fraction) {
        if (visible && System.nanoTime() - nextDrawing >= 0) {
            draw(Math.max(0, Math.min(1, fraction)));
        }
    }

    @Override
    public boolean cancelled() {
        return caller.isInterrupted();
    }

    /** Removes the bar, so that other output can take its line. */
    synchronized void erase() {
        if (drawnWidth > 0) {
            err.print("\r" + " ".repeat(drawnWidth + "^C".length()) + "\r");
            err.flush();
            drawnWidth = 0;
        }
    }

    @Override
    public synchronized void close() {
        visible = false;
        erase();
    }

    private synchronized void draw(double fraction) {
        if (!visible) {
            return;
        }
        long now = System.nanoTime();
        nextDrawing = now + INTERVAL;
        int filled = (int) (fraction * BAR_WIDTH);
        String line = label + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + (int) (100 * fraction)
                + "%, " + TimeUnit.NANOSECONDS.toSeconds(now - start) + " s";
        err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        err.flush();
        drawnWidth = Math.max(drawnWidth, line.length());
    }
}
