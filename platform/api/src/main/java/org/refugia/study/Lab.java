package org.refugia.study;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import org.refugia.Refugia;
import org.refugia.Request;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** What one run of a study computes with. Safe to share between threads. */
@ProviderType
public interface Lab {
    /**
     * Runs an analysis, which stops if the reproduction does. The result's warnings are shown with the part that asked
     * for it.
     */
    Result run(Request request);

    /**
     * Shares work between parts. The supplier that is returned calls {@code work} when it is first asked, and gives
     * every caller that one outcome, be it a value or a failure.
     */
    <T> Supplier<T> once(Supplier<T> work);

    /** The facade, to read and compile models. */
    Refugia refugia();

    /** A model with its default values, on which to evaluate a paper's formulas. */
    default CompiledSystem system(String model) {
        return refugia().compile(refugia().model(model));
    }
}
