package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;
import org.refugia.internal.support.text.Numbers;
import org.refugia.option.Assignment;
import org.refugia.plugin.fitting.data.Series.Entry;
import org.refugia.result.Result;

/**
 * What was measured.
 *
 * @param series each observed column's name, and the expression that it measures
 * @param points in the order of time
 * @param firstTime the time of the first row, even if that is a gap
 */
record Observations(List<Assignment> series, List<Observation> points, double firstTime) {
    /** One number of the column {@code series}. */
    record Observation(int series, double time, double value, Place place) {}

    static Observations of(Analysis analysis, Sources sources, Result.Builder result) {
        List<Assignment> series = analysis.all(FitAnalyzer.OBSERVE);
        List<Observation> points = new ArrayList<>();
        double firstTime = Double.POSITIVE_INFINITY;
        for (int s = 0; s < series.size(); s++) {
            String name = series.get(s).name();
            if (series.subList(0, s).stream().anyMatch(other -> other.name().equals(name))) {
                throw new InputException("--observe names the column '" + name + "' twice");
            }
            checkExpression(analysis, series.get(s));
            List<Entry> entries = sources.column(name);
            firstTime = Math.min(firstTime, entries.get(0).time());
            addPoints(s, name, entries, points, result);
        }
        points.sort(Comparator.comparingDouble(Observation::time));
        return new Observations(series, List.copyOf(points), firstTime);
    }

    int size() {
        return points.size();
    }

    double lastTime() {
        return points.get(size() - 1).time;
    }

    double[] times() {
        return points.stream().mapToDouble(Observation::time).toArray();
    }

    String nameOf(Observation point) {
        return series.get(point.series).name();
    }

    private static void checkExpression(Analysis analysis, Assignment observed) {
        try {
            analysis.system().expression(observed.text());
        } catch (InputException e) {
            throw new InputException("--observe " + observed.name() + "=EXPRESSION: " + e.getMessage(), e);
        }
    }

    private static void addPoints(
            int series, String name, List<Entry> entries, List<Observation> points, Result.Builder result) {
        double lastTime = Double.NaN;
        boolean warned = false;
        for (Entry entry : entries) {
            if (entry.isGap()) {
                continue;
            } else if (entry.time() == lastTime && !warned) {
                warned = true;
                result.warning(entry.place() + ": '" + name + "' has several values at time " + Numbers.exact(lastTime)
                        + ", which are taken as replicates; if another column tells their times, name it with --time");
            }
            lastTime = entry.time();
            points.add(new Observation(series, entry.time(), entry.value(), entry.place()));
        }
    }
}
