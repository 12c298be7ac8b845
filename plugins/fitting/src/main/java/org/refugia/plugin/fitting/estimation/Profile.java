package org.refugia.plugin.fitting.estimation;

import java.util.List;

/**
 * The likelihood along one unknown, with all others fitted anew at each value.
 *
 * @param nodes in the order of the unknown's values
 * @param lower the interval's lower end; NaN if the data set none, and the bound if they allow all down to that
 */
public record Profile(List<Node> nodes, double lower, double upper) {
    public Profile {
        nodes = List.copyOf(nodes);
    }

    /** One value of the unknown, the best fit there, and twice the log-likelihood that this loses. */
    public record Node(double value, Optimum fit, double deviance) {}
}
