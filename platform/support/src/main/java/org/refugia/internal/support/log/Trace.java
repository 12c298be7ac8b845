package org.refugia.internal.support.log;

import org.slf4j.LoggerFactory;

/** Logs through slf4j where the host has it. The bundles must also run in a framework that does not. */
public final class Trace {
    private Trace() {}

    /** Keeps the stack trace of a failure that the user is told of in words. */
    public static void failure(Class<?> source, String subject, Throwable error) {
        try {
            LoggerFactory.getLogger(source).debug("{} failed", subject, error);
        } catch (NoClassDefFoundError noLogging) {
            // The import of slf4j is optional.
        }
    }
}
