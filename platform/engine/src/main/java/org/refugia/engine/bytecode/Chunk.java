package org.refugia.engine.bytecode;

/** A generated part of a function that is too long for one method. */
interface Chunk {
    /** Values that a later chunk needs travel in {@code shared}. */
    void run(double time, double[] variables, double[] parameters, double[] outputs, double[] shared);
}
