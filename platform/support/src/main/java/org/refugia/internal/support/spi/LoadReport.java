package org.refugia.internal.support.spi;

import java.util.List;

/** A service that knows of plugins that do not work. The {@code plugins} command shows them all. */
public interface LoadReport {
    /** The problems that stand now. */
    List<Problem> problems();

    /**
     * One plugin that does not work.
     *
     * @param subject the file or bundle
     * @param reason the cause, in plain words
     */
    record Problem(String subject, String reason) {
        @Override
        public String toString() {
            return subject + ": " + reason;
        }
    }
}
