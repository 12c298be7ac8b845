package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.option.Assignment;
import org.refugia.plugin.fitting.data.Series.Entry;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** The parameters that follow columns of the data, each holding its value from one row's time to the next. */
final class Inputs {
    /** A parameter takes a value. */
    record Change(int parameter, double value) {}

    /** Every evaluation of a discrete-time model walks from the start to the last row, and a fit needs thousands. */
    private static final int MOST_STEPS = 100_000;

    /** A column is a regular series if at least this share of its rows follow each other at its shortest spacing. */
    private static final double REGULAR_SHARE = 0.8;

    /** The changes at each time. */
    final TreeMap<Double, List<Change>> changes = new TreeMap<>();

    /** The time of the first row of any column, observed or input: the model's start. */
    final double start;

    private final CompiledSystem system;
    private final Result.Builder result;
    private final double end;

    Inputs(Analysis analysis, Sources sources, Observations observations, Result.Builder result) {
        system = analysis.system();
        this.result = result;
        end = observations.lastTime();
        List<Assignment> inputs = analysis.all(FitAnalyzer.INPUT);
        Set<Integer> named = new HashSet<>();
        for (Assignment input : inputs) {
            if (!named.add(system.parameterIndex(input.name()))) {
                throw new InputException("--input names the parameter " + input.name() + " twice");
            }
        }
        List<List<Entry>> columns =
                inputs.stream().map(input -> sources.column(input.text())).toList();
        start = columns.stream()
                .mapToDouble(column -> column.get(0).time())
                .reduce(observations.firstTime(), Math::min);
        for (int k = 0; k < inputs.size(); k++) {
            add(inputs.get(k), columns.get(k));
            warnOfGaps(inputs.get(k), columns.get(k));
            warnOfMissingRows(inputs.get(k), columns.get(k));
        }
        observations
                .points()
                .forEach(point -> requireWholeSteps(new Entry(point.time(), point.value(), point.place())));
    }

    private void add(Assignment input, List<Entry> column) {
        int parameter = system.parameterIndex(input.name());
        Entry last = null;
        for (Entry entry : column.stream().filter(each -> !each.isGap()).toList()) {
            requireWholeSteps(entry);
            try {
                system.withParameter(input.name(), entry.value());
            } catch (InputException e) {
                throw new InputException(entry.place(), e.getMessage());
            }
            if (last == null || last.value() != entry.value()) {
                if (last != null && last.time() == entry.time()) {
                    throw new InputException(
                            entry.place(),
                            "'" + input.text() + "' has another value at time " + Numbers.exact(entry.time())
                                    + " in line " + last.place().line() + "; an input needs one value for each time");
                }
                changes.computeIfAbsent(entry.time(), time -> new ArrayList<>())
                        .add(new Change(parameter, entry.value()));
            }
            last = entry;
        }
    }

    private void warnOfGaps(Assignment input, List<Entry> column) {
        List<Entry> given = column.stream().filter(entry -> !entry.isGap()).toList();
        Entry first = given.get(0);
        Entry last = given.get(given.size() - 1);
        String subject = ": the input '" + input.text() + "' ";
        if (first.time() > start) {
            double own = system.parameterValues()[system.parameterIndex(input.name())];
            result.warning(first.place() + subject + "begins at " + Numbers.exact(first.time())
                    + ", after the start at " + Numbers.exact(start) + "; until then " + input.name()
                    + " is the model's " + Numbers.brief(own));
        }
        List<Entry> gaps = column.stream()
                .filter(entry -> entry.isGap() && entry.time() > first.time() && entry.time() < end)
                .toList();
        double spacing =
                given.size() > 1 ? last.time() - given.get(given.size() - 2).time() : Double.POSITIVE_INFINITY;
        if (!gaps.isEmpty()) {
            result.warning(gaps.get(0).place() + subject + "has " + (gaps.size() == 1 ? "a gap" : gaps.size() + " gaps")
                    + " from here on, in which its last value holds; write 0 if that is meant");
        } else if (end > last.time() + 1.5 * spacing) {
            result.warning(last.place() + subject + "ends at " + Numbers.exact(last.time())
                    + ", and its last value holds until " + Numbers.exact(end));
        }
    }

    /** A year that is left out of a yearly series repeats the catch of the year before, which is seldom meant. */
    private void warnOfMissingRows(Assignment input, List<Entry> column) {
        double[] spacings = IntStream.range(1, column.size())
                .mapToDouble(i -> column.get(i).time() - column.get(i - 1).time())
                .toArray();
        double usual = DoubleStream.of(spacings).filter(each -> each > 0).min().orElse(0);
        int[] leaps = IntStream.range(0, spacings.length)
                .filter(i -> spacings[i] > 1.5 * usual)
                .toArray();
        if (leaps.length > 0
                && spacings.length - leaps.length >= REGULAR_SHARE * spacings.length
                && column.get(leaps[0]).time() + usual < end) {
            Entry before = column.get(leaps[0]);
            result.warning(before.place() + ": the input '" + input.text() + "' has no row between "
                    + Numbers.exact(before.time()) + " and "
                    + Numbers.exact(column.get(leaps[0] + 1).time())
                    + ", so its last value holds; add the missing rows if that is not meant");
        }
    }

    private void requireWholeSteps(Entry entry) {
        double steps = entry.time() - start;
        if (system.definition().discrete() && steps > MOST_STEPS && entry.time() <= end) {
            throw new InputException(
                    entry.place(),
                    "the time " + Numbers.exact(entry.time()) + " is beyond the limit of " + MOST_STEPS
                            + " steps from the start at " + Numbers.exact(start)
                            + "; check both, and give times in the model's steps");
        }
        if (system.definition().discrete() && Math.abs(steps - Math.rint(steps)) > 1e-9) {
            throw new InputException(
                    entry.place(),
                    "a discrete-time model moves in steps of 1 from " + Numbers.exact(start)
                            + ", and never meets the time " + Numbers.exact(entry.time()));
        }
    }
}
