package org.refugia.engine;

import java.util.Collection;
import org.osgi.framework.Bundle;
import org.refugia.fault.ComputationException;
import org.refugia.internal.support.log.Trace;
import org.refugia.internal.support.spi.Origin;

/** Puts into words an exception that a plugin did not mean to throw. */
final class Mishaps {
    private Mishaps() {}

    /** A bundle that is gone can load no more classes, which is then the likely cause. */
    static ComputationException explain(String subject, Throwable error, Collection<Bundle> involved) {
        Trace.failure(Mishaps.class, subject, error);
        for (Bundle bundle : involved) {
            if (bundle.getState() != Bundle.ACTIVE) {
                return interrupted(subject, Origin.of(bundle).name(), error);
            }
        }
        // Felix says this of a bundle that was updated in place, and so is active again.
        if (error instanceof NoClassDefFoundError
                && String.valueOf(error.getCause()).contains("no longer valid")) {
            return interrupted(subject, "a bundle", error);
        }
        return new ComputationException(subject + " failed with an error of its own: " + error, error);
    }

    private static ComputationException interrupted(String subject, String bundle, Throwable error) {
        return new ComputationException(
                subject + " had to stop: " + bundle + " was removed or updated while it ran; run it again", error);
    }
}
