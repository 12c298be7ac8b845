package org.refugia.engine.registry;

import java.util.Comparator;
import org.osgi.framework.Bundle;
import org.refugia.internal.support.spi.Origin;

/**
 * A registered service that has given its id.
 *
 * @param serial the framework's number for the registration
 */
public record Entry<T>(String id, T value, Bundle bundle, Origin origin, int ranking, long serial) {
    /**
     * Of two with one id the first wins. Dropped files go by their paths rather than by when they came, so that a
     * running shell and a fresh start agree.
     */
    static final class Precedence implements Comparator<Entry<?>> {
        @Override
        public int compare(Entry<?> a, Entry<?> b) {
            if (a.ranking != b.ranking) {
                return Integer.compare(b.ranking, a.ranking);
            } else if (a.origin.dropped() != b.origin.dropped()) {
                return a.origin.dropped() ? 1 : -1;
            } else if (a.origin.dropped() && !a.origin.name().equals(b.origin.name())) {
                return a.origin.name().compareTo(b.origin.name());
            }
            int byBundle = Long.compare(a.bundle.getBundleId(), b.bundle.getBundleId());
            return byBundle != 0 ? byBundle : Long.compare(a.serial, b.serial);
        }
    }
}
