package org.refugia.plugin.figures.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.refugia.fault.ComputationException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.model.Event;
import org.refugia.result.Table;

/**
 * Chooses how long a report simulates: until the states have settled, or for some turns of an oscillation. It starts
 * from the model's fastest time scale and tries ever longer runs, so it is indifferent to the unit of time.
 */
final class TimeSpan {
    private static final int MOST_TRIALS = 24;
    private static final double GROWTH = 4;
    private static final double LOOK_AHEAD = 64;
    private static final int MOST_LOOKS_AHEAD = 5;
    private static final int SAMPLES = 1000;
    private static final double LEAST_STEPS = 20;
    private static final double MOST_STEPS = 2000;
    private static final double LEAST_PERIODS = 6;
    /** A state that runs away is shown until it has grown this many times. */
    private static final double RUNAWAY = 1e6;

    private final Scenario scenario;
    private final List<String> breakdowns = new ArrayList<>();

    TimeSpan(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Why a trial run failed. The span that is chosen ends before that, and would hide it. */
    Optional<String> breakdown() {
        return breakdowns.stream().findFirst();
    }

    /** The value for {@code --until}. */
    String until() {
        double span = Ranges.roundedUp(Math.max(leastSpan(), search()));
        return Numbers.exact(start() + (isDiscrete() ? Math.ceil(span) : span));
    }

    private double search() {
        double first = Math.max(leastSpan(), isDiscrete() ? 0 : 1 / new Rates(scenario.system()).fastest());
        double span = first;
        double longestRun = Double.NaN;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            Optional<Course> course = tryRun(span);
            if (course.isEmpty() || course.get().growth() > RUNAWAY) {
                if (longestRun > 0) {
                    return longestRun;
                }
                span /= GROWTH;
                continue;
            }
            double enough = course.get().shareWorthShowing();
            if (enough <= 1 && !wakesLater(course.get(), span)) {
                return enough * span;
            } else if (isDiscrete() && span * GROWTH > MOST_STEPS) {
                return span;
            }
            longestRun = span;
            span *= GROWTH;
        }
        return longestRun > 0 ? longestRun : first;
    }

    /**
     * States can rest and then move again: when fast mixing is over and slow growth has yet to show, or when a reserve
     * is opened in its fiftieth year. A rest is cheap to follow far only in continuous time without forcing.
     */
    private boolean wakesLater(Course sofar, double span) {
        int looks = scenario.system().autonomous() && !isDiscrete() ? MOST_LOOKS_AHEAD : 1;
        return sofar.hasSettled()
                && DoubleStream.iterate(span * LOOK_AHEAD, far -> far * LOOK_AHEAD)
                        .limit(looks)
                        .anyMatch(far -> tryRun(far)
                                .filter(longer -> !longer.staysAtEndOf(sofar, 1 / LOOK_AHEAD))
                                .isPresent());
    }

    private Optional<Course> tryRun(double span) {
        double length = isDiscrete() ? Math.ceil(span) : span;
        try {
            Table rows = scenario.run(scenario.request("simulate")
                            .option("until", start() + length)
                            .option("step", isDiscrete() ? 1 : length / SAMPLES))
                    .table("trajectory");
            // The states follow the time. They are found by place, as a clash may have changed a name.
            List<String> states =
                    rows.columns().subList(1, 1 + scenario.system().dimension());
            return Optional.of(new Course(states.stream().map(rows::numbers).toList()));
        } catch (ComputationException e) {
            breakdowns.add(e.getMessage());
            return Optional.empty();
        }
    }

    /** Long enough to show each timed event, and some rounds of a recurring one. */
    private double leastSpan() {
        double least = isDiscrete() ? LEAST_STEPS : 0;
        for (Event event : scenario.model().events()) {
            if (event.trigger() instanceof Event.At at) {
                least = Math.max(least, 1.25 * (scenario.evaluate(at.time()) - start()));
            } else if (event.trigger() instanceof Event.Every every) {
                double first = Math.max(0, scenario.evaluate(every.from()) - start());
                least = Math.max(least, first + LEAST_PERIODS * scenario.evaluate(every.period()));
            }
        }
        return Math.max(least, 2 * (scenario.model().timing().from().orElse(start()) - start()));
    }

    private double start() {
        return scenario.model().timing().start();
    }

    private boolean isDiscrete() {
        return scenario.model().discrete();
    }
}
