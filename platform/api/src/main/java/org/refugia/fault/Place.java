package org.refugia.fault;

/**
 * A place in a user's file.
 *
 * @param line counted from 1; 0 stands for the whole file
 */
public record Place(String file, int line) {
    /** {@code file:line}, the form that editors and terminals follow. */
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
