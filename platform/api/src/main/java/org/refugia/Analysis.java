package org.refugia;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.refugia.option.Option;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/** One run of an analyzer: what it was asked, and what it can use. Safe to share between the run's threads. */
@ProviderType
public interface Analysis {
    /** The model, with the user's preset, parameters and initial states applied. */
    CompiledSystem system();

    /** The value of an option that is required or has a default. */
    <T> T get(Option<T> option);

    /** The value of an option, if it was given or has a default. */
    <T> Optional<T> find(Option<T> option);

    /** All values of a repeatable option, in the order given. */
    <T> List<T> all(Option<T> option);

    Simulator simulator();

    /** Another model, by id or path, compiled with its own default values. */
    CompiledSystem system(String model);

    /** Runs another analyzer, with this run's integrator and tolerances. Options are given as a user writes them. */
    Result run(String analyzer, CompiledSystem system, Map<String, List<String>> options);

    /** Runs the analyzer that the user named in an {@link Option#analyzer}, with the options meant for it. */
    Result delegate(CompiledSystem system);

    /** Reports the share of the work that is done, from 0 to 1, and then {@linkplain #checkCancelled checks}. */
    void progress(double fraction);

    /**
     * Call this in long loops; it is cheap. The simulator calls it itself.
     *
     * @throws org.refugia.fault.CancelledException if the run is to stop
     */
    void checkCancelled();
}
