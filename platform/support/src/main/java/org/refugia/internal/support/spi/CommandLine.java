package org.refugia.internal.support.spi;

import java.util.List;

/** Runs and completes command lines. The launcher and the shell both go through it, so they cannot differ. */
public interface CommandLine {
    /** The exit status of a run that is done. */
    int DONE = 0;

    /** The computation failed. */
    int FAILED = 1;

    /** The input is wrong. */
    int WRONG_INPUT = 2;

    /** The run was interrupted: 128 plus the number of SIGINT, as in Unix shells. */
    int INTERRUPTED = 130;

    /** Runs one command, reports any failure on the error stream, and returns the exit status. */
    int run(List<String> words, Streams streams);

    /** The commands that can be run now, in the order of their names. */
    List<Entry> commands();

    /** The whole words that begin with {@code partial} and may follow the words before it. */
    List<Entry> complete(List<String> before, String partial);

    /** A word and one line about it, which may be empty. */
    record Entry(String word, String about) {}
}
