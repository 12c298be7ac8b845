package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.model.Parameter;
import org.refugia.option.Assignment;
import org.refugia.plugin.fitting.estimation.Unknown;
import org.refugia.system.CompiledSystem;

/** Reads from the options what is to be estimated, and within which limits. */
final class Unknowns {
    private static final int MOST = 100;

    private Unknowns() {}

    static List<Unknown> of(Analysis analysis) {
        List<String> names = analysis.all(FitAnalyzer.ESTIMATE).stream()
                .flatMap(text -> Arrays.stream(text.split("[,\\s]+", -1)))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (names.isEmpty() || names.size() > MOST) {
            throw new InputException("--estimate needs from 1 to " + MOST + " names, not " + names.size());
        }
        List<Unknown> unknowns = new ArrayList<>();
        names.forEach(name -> unknowns.add(unknown(analysis.system(), name)));
        for (Assignment bounds : analysis.all(FitAnalyzer.BOUNDS)) {
            int index = names.indexOf(bounds.name());
            if (index < 0) {
                throw Suggestions.unknown("estimate in --bounds", bounds.name(), names);
            }
            unknowns.set(index, narrowed(unknowns.get(index), bounds));
        }
        for (Unknown unknown : unknowns) {
            if (!(unknown.min() < unknown.max())) {
                throw new InputException("the limits of " + unknown.name() + ", " + Numbers.brief(unknown.min())
                        + " to " + Numbers.brief(unknown.max()) + ", leave nothing to estimate");
            }
        }
        for (Assignment input : analysis.all(FitAnalyzer.INPUT)) {
            if (names.contains(input.name())) {
                throw new InputException(input.name() + " cannot be both an --input and an --estimate");
            }
        }
        return unknowns;
    }

    private static Unknown unknown(CompiledSystem system, String name) {
        int state = system.stateNames().indexOf(name);
        if (state >= 0) {
            return new Unknown(
                    name, system.initialState()[state], system.lowerBounds()[state], Double.POSITIVE_INFINITY);
        } else if (!system.parameterNames().contains(name)
                && !system.quantities().containsKey(name)) {
            List<String> known = new ArrayList<>(system.parameterNames());
            known.addAll(system.stateNames());
            throw Suggestions.unknown("parameter or state", name, known);
        }
        int index = system.parameterIndex(name);
        Parameter parameter = system.definition().parameters().get(index);
        return new Unknown(name, system.parameterValues()[index], parameter.min(), parameter.max());
    }

    private static Unknown narrowed(Unknown unknown, Assignment bounds) {
        String[] ends = bounds.text().split(":", -1);
        String subject = "--bounds " + bounds.name();
        if (ends.length != 2) {
            throw new InputException(subject + " needs LOW:HIGH, not '" + Suggestions.abridge(bounds.text()) + "'");
        }
        double min = ends[0].isBlank() ? unknown.min() : Math.max(unknown.min(), Numbers.parse(ends[0], subject));
        double max = ends[1].isBlank() ? unknown.max() : Math.min(unknown.max(), Numbers.parse(ends[1], subject));
        double start = Math.min(max, Math.max(min, unknown.start()));
        return new Unknown(
                unknown.name(),
                start == unknown.start() || !Double.isFinite(max - min) ? start : (min + max) / 2,
                min,
                max);
    }
}
