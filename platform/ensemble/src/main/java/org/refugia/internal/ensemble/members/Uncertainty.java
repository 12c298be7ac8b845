package org.refugia.internal.ensemble.members;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.EnsembleOptions;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.model.Parameter;
import org.refugia.option.Assignment;
import org.refugia.system.CompiledSystem;

/** Independent distributions of parameters and initial states, each truncated to the range that the model allows. */
public final class Uncertainty {
    /** Truncating less probability than this is not worth a warning. */
    private static final double NEGLIGIBLE = 1e-3;

    /** A distribution with less probability than this in the valid range is taken for a mistake. */
    private static final double LEAST_VALID = 1e-2;

    private record Limits(double min, double max) {
        @Override
        public String toString() {
            return "its valid range, " + Numbers.brief(min) + " to " + Numbers.brief(max);
        }
    }

    private record Truncated(Distribution distribution, Limits limits, double below, double within) {}

    private final List<String> names = new ArrayList<>();
    private final List<Truncated> distributions = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Uncertainty() {}

    /** The distributions that the user gave with {@link EnsembleOptions#UNCERTAIN}. */
    public static Uncertainty of(Analysis analysis) {
        return of(analysis.system(), analysis.all(EnsembleOptions.UNCERTAIN));
    }

    public static Uncertainty of(CompiledSystem system, List<Assignment> assignments) {
        Uncertainty uncertainty = new Uncertainty();
        assignments.forEach(assignment -> uncertainty.add(assignment, limits(system, assignment.name())));
        return uncertainty;
    }

    private static Limits limits(CompiledSystem system, String name) {
        if (system.parameterNames().contains(name)) {
            Parameter parameter = system.definition().parameters().get(system.parameterIndex(name));
            return new Limits(parameter.min(), parameter.max());
        } else if (system.stateNames().contains(name)) {
            return new Limits(system.lowerBounds()[system.stateIndex(name)], Double.POSITIVE_INFINITY);
        }
        throw Suggestions.unknown(
                "parameter or state",
                name,
                Stream.concat(system.parameterNames().stream(), system.stateNames().stream())
                        .toList());
    }

    private void add(Assignment assignment, Limits limits) {
        String subject = EnsembleOptions.UNCERTAIN + " " + assignment.name();
        if (names.contains(assignment.name())) {
            throw new InputException(subject + " is given twice");
        }
        Distribution distribution = Distribution.parse(assignment.text(), subject);
        double below = distribution.below(limits.min);
        double within = distribution.below(limits.max) - below;
        String outside = subject + ": " + Numbers.rounded(100 * (1 - within), 3) + "% of " + assignment.text()
                + " lies outside " + limits;
        if (within < (distribution instanceof Distribution.Uniform ? 1 : LEAST_VALID)) {
            throw new InputException(outside);
        }
        Truncated truncated = new Truncated(distribution, limits, below, within);
        if (!Double.isFinite(quantile(truncated, 1 - 1e-12) - quantile(truncated, 1e-12))) {
            throw new InputException(subject + ": " + assignment.text() + " gives values too large to compute with"
                    + (distribution instanceof Distribution.LogNormal ? "; its arguments are on the log scale" : ""));
        }
        if (1 - within > NEGLIGIBLE) {
            warnings.add(outside + "; the distribution is truncated there");
        }
        names.add(assignment.name());
        distributions.add(truncated);
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    /** The value of name {@code index} that has this probability, strictly between 0 and 1, below it. */
    public double quantile(int index, double probability) {
        return quantile(distributions.get(index), probability);
    }

    private static double quantile(Truncated truncated, double probability) {
        double untruncated = Math.min(Math.nextDown(1.0), truncated.below + truncated.within * probability);
        double value = truncated.distribution.quantile(untruncated);
        return Math.max(truncated.limits.min, Math.min(truncated.limits.max, value));
    }

    /** Says which distributions lose a share that matters to truncation. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
