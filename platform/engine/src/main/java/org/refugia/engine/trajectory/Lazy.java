package org.refugia.engine.trajectory;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use. Two threads may both make it, which is harmless for compiled code. */
final class Lazy<T> {
    private final Supplier<T> make;
    private volatile @Nullable T value;

    Lazy(Supplier<T> make) {
        this.make = make;
    }

    T get() {
        T known = value;
        if (known == null) {
            known = make.get();
            value = known;
        }
        return known;
    }
}
