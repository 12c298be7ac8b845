package org.refugia.plugin.sweep;

import java.util.List;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Job;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.ensemble.members.Grid;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.attractor.Extent;
import org.refugia.system.CompiledSystem;

/**
 * Finds each point's attractor, always from the model's own start, so that no point depends on its neighbours. A row
 * holds the means of the states and quantities, each state's least and greatest value, the period, and the kind.
 */
final class AttractorJob implements Job<Batch> {
    /** The last column is an index into these. */
    static final List<String> KINDS = List.of("equilibrium", "cycle", "irregular", "unbounded");

    private static final int GRAIN = 16;

    private final CompiledSystem system;
    private final Grid grid;
    private final AttractorSearch search;
    private final int means;

    AttractorJob(Analysis analysis, Grid grid) {
        this.grid = grid;
        system = analysis.system();
        search = AttractorSearch.with(analysis.simulator())
                .observing(List.copyOf(system.quantities().values()));
        means = system.dimension() + system.quantities().size();
    }

    /** The number of states and quantities. */
    int means() {
        return means;
    }

    int kindColumn() {
        return means + 2 * system.dimension() + 1;
    }

    @Override
    public long size() {
        return grid.size();
    }

    @Override
    public int grain() {
        return GRAIN;
    }

    @Override
    public Batch compute(long from, long to) {
        Batch.Builder batch = new Batch.Builder(from, to, kindColumn() + 1);
        for (long member = from; member < to; member++) {
            try {
                write(search.find(grid.apply(system, member)), member, batch);
            } catch (ComputationException | InputException e) {
                batch.fail(member, e.getMessage());
            }
        }
        return batch.build();
    }

    private void write(Ending ending, long member, Batch.Builder batch) {
        Extent extent = ending.extent();
        batch.set(member, 0, extent.mean());
        for (int i = 0; i < system.dimension(); i++) {
            batch.set(member, means + 2 * i, new double[] {extent.min()[i], extent.max()[i]});
        }
        if (ending.attractor() instanceof Attractor.Cycle cycle) {
            batch.set(member, kindColumn() - 1, cycle.period());
        }
        batch.set(member, kindColumn(), KINDS.indexOf(ending.attractor().label()));
        ending.warnings().forEach(warning -> batch.remark(member, Remark.Kind.WARNING, warning));
    }
}
