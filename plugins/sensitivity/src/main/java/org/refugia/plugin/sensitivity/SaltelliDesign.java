package org.refugia.plugin.sensitivity;

import java.util.List;
import java.util.random.RandomGenerator;
import org.refugia.internal.ensemble.members.Members;
import org.refugia.internal.ensemble.members.Seeds;
import org.refugia.internal.ensemble.members.Uncertainty;

/**
 * The members of Saltelli's design. Each run draws two independent points, A and B, and has {@link #perRun} members: A,
 * B, and for each factor the point A with that one factor taken from B.
 */
record SaltelliDesign(Uncertainty uncertainty, List<String> names, long runs, long seed) implements Members {
    static final int A = 0;
    static final int B = 1;
    static final int FIRST_MIXED = 2;

    SaltelliDesign(Uncertainty uncertainty, long runs, long seed) {
        this(uncertainty, uncertainty.names(), runs, seed);
    }

    int perRun() {
        return FIRST_MIXED + names.size();
    }

    @Override
    public long size() {
        return runs * perRun();
    }

    @Override
    public void values(long member, double[] values) {
        int place = (int) (member % perRun());
        RandomGenerator random = Seeds.stream(seed, member / perRun(), 0);
        for (int factor = 0; factor < names.size(); factor++) {
            double inA = Seeds.openUnit(random);
            double inB = Seeds.openUnit(random);
            values[factor] = uncertainty.quantile(factor, place == B || place == FIRST_MIXED + factor ? inB : inA);
        }
    }
}
