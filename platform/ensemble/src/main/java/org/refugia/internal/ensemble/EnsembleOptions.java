package org.refugia.internal.ensemble;

import org.refugia.option.Assignment;
import org.refugia.option.Option;

/** The options that mean the same in every analyzer of ensembles. */
public final class EnsembleOptions {
    /** The most members of one ensemble. */
    public static final long MOST_MEMBERS = 1_000_000_000;

    /** An analyzer that calls {@link Ensemble#run} must declare this. */
    public static final Option<Long> THREADS = Option.integer(
                    "threads", "threads to compute on (default: one per core); the result does not depend on it")
            .within(1, 1024);

    /** And this. */
    public static final Option<String> CLUSTER = Option.text(
                    "cluster", "computes on this Apache Spark master, with the same result")
            .withLabel("MASTER");

    public static final Option<Long> SEED =
            Option.integer("seed", "fixes the random numbers").withDefault("1");

    public static final Option<Long> RUNS =
            Option.integer("runs", "the number of random samples").within(1, MOST_MEMBERS);

    public static final Option<Assignment> UNCERTAIN = Option.assignment(
                    "uncertain",
                    "draws a parameter or an initial state from uniform(low,high), normal(mean,sd)"
                            + " or lognormal(mean of log,sd of log)")
            .withLabel("NAME=DISTRIBUTION")
            .repeatable();

    private EnsembleOptions() {}
}
