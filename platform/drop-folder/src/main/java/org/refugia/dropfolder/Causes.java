package org.refugia.dropfolder;

import java.util.HashSet;
import java.util.Set;

/** Finds the exception behind a framework's wrappers. */
final class Causes {
    private Causes() {}

    static Throwable root(Throwable error) {
        Set<Throwable> passed = new HashSet<>();
        Throwable cause = error;
        while (cause.getCause() != null && passed.add(cause)) {
            cause = cause.getCause();
        }
        return cause;
    }
}
