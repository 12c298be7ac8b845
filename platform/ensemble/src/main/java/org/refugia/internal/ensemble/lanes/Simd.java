package org.refugia.internal.ensemble.lanes;

/**
 * Finds the JDK's Vector API. Asking for it with {@code --add-modules} prints a warning and slows every start, so the
 * launcher instead allows the module to be loaded here, when it is first needed. A host that does neither gets scalar
 * code.
 */
final class Simd {
    static final String MODULE = "jdk.incubator.vector";

    /** The lanes of a block are a multiple of this. */
    private static final int WIDEST = 32;

    private static final int WIDTH = findWidth();

    private Simd() {}

    /** The doubles in one of the processor's vectors; 1 if they cannot be used. */
    static int width() {
        return WIDTH;
    }

    private static int findWidth() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                load("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            Object species =
                    load(MODULE + ".DoubleVector").getField("SPECIES_PREFERRED").get(null);
            int width = (Integer)
                    load(MODULE + ".VectorSpecies").getMethod("length").invoke(species);
            return WIDEST % width == 0 ? width : 1;
        } catch (ReflectiveOperationException unavailable) {
            return 1;
        }
    }

    /** A class of the JDK, whether or not the OSGi framework knows its package. */
    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, null);
    }
}
