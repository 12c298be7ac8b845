package org.refugia.benchmarks.ensemble;

import java.util.ArrayList;
import java.util.List;
import org.refugia.Request;
import org.refugia.option.Variation;

/** A square grid of trajectories. The programs in {@code peers} state the same ones. */
record Workload(
        String model,
        List<String> states,
        double[] start,
        double until,
        Variation.Range first,
        Variation.Range second,
        Rates rates) {

    /** The model's equations written by hand, at one point of the grid. */
    interface Rates {
        double[] at(double first, double second, double[] state);
    }

    static final Workload MONDAL = new Workload(
            "mondal-2014",
            List.of("x", "y", "z"),
            new double[] {50, 50, 100},
            500,
            new Variation.Range("L", 10, 200),
            new Variation.Range("E", 5, 25),
            Workload::mondal);

    static final Workload CHRISTOU = new Workload(
            "christou-idels-2012",
            List.of("x", "y"),
            new double[] {0, 2},
            50,
            new Variation.Range("A1", 0.1, 0.9),
            new Variation.Range("E", 0, 7),
            Workload::christou);

    private static double[] mondal(double capacity, double effort, double[] state) {
        double x = state[0];
        double y = state[1];
        double z = state[2];
        double eaten = x * z / (50 + x);
        double migration = 0.03 * x - 0.02 * y;
        return new double[] {
            0.4 * x * (1 - x / 400) - migration - 0.04 * eaten - 0.01 * effort * x,
            0.7 * y * (1 - y / capacity) + migration,
            0.06 * eaten - 0.001 * z - 0.001 * effort * z
        };
    }

    private static double[] christou(double area, double effort, double[] state) {
        double x = state[0];
        double y = state[1];
        double migration = 0.4 * (x / area - y / (1 - area));
        return new double[] {
            x * Math.exp(-x) - 0.5 * x - migration, y * Math.exp(-y) - 0.2 * y + migration - 0.1 * effort * y
        };
    }

    /** The sweep on one thread. */
    Request request(int count) {
        Request request = Request.of("sweep", model)
                .option("vary", text(first, count))
                .option("vary", text(second, count))
                .option("until", until)
                .option("threads", "1");
        for (int i = 0; i < start.length; i++) {
            request = request.initial(states.get(i), start[i]);
        }
        return request;
    }

    List<String> arguments(int count) {
        List<String> arguments = new ArrayList<>(List.of("sweep", model, "--until", Double.toString(until)));
        arguments.addAll(List.of("--vary", text(first, count), "--vary", text(second, count)));
        for (int i = 0; i < start.length; i++) {
            arguments.addAll(List.of("--initial", states.get(i) + "=" + start[i]));
        }
        return arguments;
    }

    private static String text(Variation.Range range, int count) {
        return range.name() + "=" + range.low() + ":" + range.high() + ":" + count;
    }
}
