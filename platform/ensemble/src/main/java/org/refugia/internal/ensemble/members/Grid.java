package org.refugia.internal.ensemble.members;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.option.Variation;
import org.refugia.system.CompiledSystem;

/** Every combination of some variations' values, the last changing fastest. Without variations it has one point. */
public final class Grid implements Members {
    private final List<String> names;
    private final List<List<Double>> axes;
    private final long size;

    /**
     * Lays out a grid, or refuses one that is too large.
     *
     * @param defaultCount the number of values of a variation that gives only its ends
     */
    public Grid(List<Variation> variations, int defaultCount, long mostPoints) {
        names = variations.stream().map(Variation::name).toList();
        axes = variations.stream().map(each -> each.values(defaultCount)).toList();
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException("--vary names '" + name + "' twice; give all its values in one option");
            }
        }
        double points = axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (points > (double) mostPoints) {
            throw new InputException("the grid has " + Numbers.exact(points) + " points, and the limit is " + mostPoints
                    + "; give --vary fewer values");
        }
        size = (long) points;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public List<String> names() {
        return names;
    }

    /** The names for a table. A varied start is {@code initial_x}, as {@code x} is the state that results from it. */
    public List<String> columns(CompiledSystem system) {
        return names.stream()
                .map(name -> system.parameterNames().contains(name) ? name : "initial_" + name)
                .toList();
    }

    /** The values of one variation. */
    public List<Double> axis(int index) {
        return axes.get(index);
    }

    @Override
    public void values(long member, double[] values) {
        long rest = member;
        for (int i = axes.size() - 1; i >= 0; i--) {
            List<Double> axis = axes.get(i);
            values[i] = axis.get((int) (rest % axis.size()));
            rest /= axis.size();
        }
    }
}
