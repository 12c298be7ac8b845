package org.refugia.plugin.risk;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.internal.ensemble.members.Members;
import org.refugia.internal.ensemble.members.Seeds;
import org.refugia.internal.ensemble.members.Uncertainty;

/** Some consecutive runs at each point of a grid. A run has the same random numbers at every point. */
final class Draws implements Members {
    private static final int VALUE_STREAM = 0;

    private final Grid grid;
    private final Uncertainty uncertainty;
    private final long seed;
    private final long firstRun;
    private final long runs;
    private final List<String> names;

    Draws(Grid grid, Uncertainty uncertainty, long seed, long firstRun, long runs) {
        for (String name : uncertainty.names()) {
            if (grid.names().contains(name)) {
                throw new InputException("'" + name + "' cannot be both varied and uncertain");
            }
        }
        this.grid = grid;
        this.uncertainty = uncertainty;
        this.seed = seed;
        this.firstRun = firstRun;
        this.runs = runs;
        names = Stream.concat(grid.names().stream(), uncertainty.names().stream())
                .toList();
    }

    @Override
    public long size() {
        return grid.size() * runs;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public long stream(long member) {
        return firstRun + member % runs;
    }

    @Override
    public void values(long member, double[] values) {
        grid.values(member / runs, values);
        RandomGenerator random = Seeds.stream(seed, stream(member), VALUE_STREAM);
        int varied = grid.names().size();
        for (int i = varied; i < names.size(); i++) {
            values[i] = uncertainty.quantile(i - varied, Seeds.openUnit(random));
        }
    }
}
