package org.refugia.study;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The reproduction of one paper. Registered as a service, it is a page of {@code refugia reproduce}. */
@ConsumerType
public interface Study {
    /** Its name on the command line, and its page's: lower-case letters, digits and hyphens. */
    String id();

    /** The paper's title. */
    String title();

    /** The authors, the year and where it was published. */
    String citation();

    /** What had to be assumed throughout, because the paper does not say. */
    default List<String> assumptions() {
        return List.of();
    }

    /**
     * The figures, tables and claims, each kind in the paper's order. This only lists them, and must be quick: the
     * computing is done in their suppliers. Those are called at most once, in any order and on several threads, and
     * one that fails costs only its own part.
     */
    List<Part> parts(Lab lab);
}
