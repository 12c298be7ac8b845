package org.refugia.paper.karchakraborty2009;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.refugia.Request;
import org.refugia.result.Result;
import org.refugia.study.Lab;

/** One of the two cases of section 4.1, and its analyses. */
final class Reserve {
    /** What the paper prints for a case. */
    record Printed(
            String effort,
            String stocks,
            String extinction,
            String figure,
            String start,
            String ruleTime,
            String constantTime) {}

    final String name;
    final Printed printed;
    final Supplier<Result> optimum;
    final Supplier<Result> policy;
    private final String preset;

    private Reserve(Lab lab, String name, String preset, Printed printed) {
        this.name = name;
        this.preset = preset;
        this.printed = printed;
        optimum = lab.once(() -> lab.run(request("optimum")));
        policy = lab.once(() -> lab.run(request("policy").option("until", 100)));
    }

    static List<Reserve> both(Lab lab) {
        return List.of(
                new Reserve(
                        lab,
                        "a 40% reserve",
                        "",
                        new Printed(
                                "0.360847",
                                "(0.116597, 0.123048, 0.07988)",
                                "0.995",
                                "21",
                                "(0.02, 0.06, 0.12)",
                                "53.60",
                                "79.63")),
                new Reserve(
                        lab,
                        "a 70% reserve",
                        "reserve-70",
                        new Printed(
                                "0.952923",
                                "(0.209233, 0.0463112, 0.0851813)",
                                "15.57",
                                "23",
                                "(0.15, 0.01, 0.15)",
                                "39.19",
                                "60")));
    }

    Request request(String analyzer) {
        Request request = Request.of(analyzer, ReserveModel.ID);
        return preset.isEmpty() ? request : request.preset(preset);
    }

    double[] optimal(String... names) {
        return Stream.of(names).mapToDouble(optimum.get()::number).toArray();
    }
}
