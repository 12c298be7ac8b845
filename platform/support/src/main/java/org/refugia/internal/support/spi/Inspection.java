package org.refugia.internal.support.spi;

import java.util.List;
import org.osgi.framework.Bundle;

/** The engine's service for judging what a bundle has registered. */
public interface Inspection {
    /** In plain words, each of the bundle's models and services that cannot be used. */
    List<String> defects(Bundle bundle);

    /** The services that lose to another of the same id. */
    List<LoadReport.Problem> duplicates();
}
