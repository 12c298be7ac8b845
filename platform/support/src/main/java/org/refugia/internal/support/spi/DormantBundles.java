package org.refugia.internal.support.spi;

/**
 * Bundles that the launcher has left out, so that a single analysis starts sooner. Whoever looks a service up asks for
 * them first, and then finds what it would have found had all been started. Both methods return once they are running.
 */
public interface DormantBundles {
    /** For a framework in which all bundles start at once. */
    DormantBundles NONE = new DormantBundles() {
        @Override
        public void wake(String name) {}

        @Override
        public void wakeAll() {}
    };

    /** Starts those, if any, with a service that has this id or takes files with this ending. */
    void wake(String name);

    void wakeAll();
}
