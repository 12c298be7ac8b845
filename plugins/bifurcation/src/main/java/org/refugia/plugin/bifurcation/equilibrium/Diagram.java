package org.refugia.plugin.bifurcation.equilibrium;

import java.util.List;
import org.refugia.plugin.bifurcation.family.Family;

/**
 * All equilibria that were found against one parameter.
 *
 * @param points each bifurcation within the ranges once, by rising parameter
 */
public record Diagram(
        Family family, List<Branch> branches, List<Bifurcation> points, List<String> warnings, List<String> notes) {
    /** The equilibria at one value of the parameter. */
    public List<Equilibrium> at(double parameter) {
        return branches.stream()
                .flatMap(branch -> branch.at(family, parameter).stream())
                .toList();
    }
}
