package org.refugia.internal.ensemble.lanes;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Generates loops, and keeps the recent ones so that a later run finds them compiled. A loop holds nothing of a model
 * but the form of its arithmetic, and has a class loader to itself, so it is unloaded when it is dropped.
 */
final class Loops {
    private static final int MOST_KEPT = 256;
    private static final Map<Shape, Loop> RECENT = new LinkedHashMap<>(MOST_KEPT, 1, true);

    private Loops() {}

    static synchronized Loop of(Shape shape) {
        Loop loop = RECENT.computeIfAbsent(shape, Loops::generate);
        if (RECENT.size() > MOST_KEPT) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return loop;
    }

    static synchronized boolean has(Shape shape) {
        return RECENT.containsKey(shape);
    }

    static synchronized boolean anySimd() {
        return RECENT.keySet().stream().anyMatch(shape -> shape.width() > 1);
    }

    private static Loop generate(Shape shape) {
        byte[] bytes = LoopWriter.write(shape);
        try {
            return new Loader()
                    .define(bytes)
                    .asSubclass(Loop.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a generated loop cannot be made", e);
        }
    }

    private static final class Loader extends ClassLoader {
        Loader() {
            super(Loop.class.getClassLoader());
        }

        Class<?> define(byte[] bytes) {
            return defineClass(null, bytes, 0, bytes.length);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return name.startsWith(Simd.MODULE) ? Simd.load(name) : super.loadClass(name, resolve);
        }
    }
}
