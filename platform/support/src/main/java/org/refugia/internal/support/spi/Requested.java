package org.refugia.internal.support.spi;

import java.util.Optional;
import org.refugia.Request;

/** What the engine's analyses know besides the API. */
public interface Requested {
    /** The request, for the analyzer that it names; empty for one that runs within another. */
    Optional<Request> request();

    /** The cluster service, if one is registered. */
    Optional<Cluster> cluster();
}
