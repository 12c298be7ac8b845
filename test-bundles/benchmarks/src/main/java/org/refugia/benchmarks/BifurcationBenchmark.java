package org.refugia.benchmarks;

import java.util.List;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.result.Result;

/** Times {@code bifurcate} on each paper's model, whose one-parameter diagrams are to take at most two seconds. */
public final class BifurcationBenchmark {
    private static final double TARGET_SECONDS = 2;

    private record Case(String model, List<String> ranges) {
        Case(String model, String... ranges) {
            this(model, List.of(ranges));
        }

        Result run() {
            Request request = Request.of("bifurcate", model);
            for (String range : ranges) {
                request = request.option("vary", range);
            }
            return TestPlatform.run(request);
        }
    }

    private static final List<Case> DIAGRAMS = List.of(
            new Case("kar-matsuda-2008", "E=0:20"),
            new Case("kar-chakraborty-2009", "E=0:2"),
            new Case("christou-idels-2012", "E=0:15"),
            new Case("mondal-2014", "L=5:400"),
            new Case("mondal-2014", "E=0:50"),
            new Case("umar-musa-2017", "phi1=0:1"));

    private static final List<Case> MAPS = List.of(
            new Case("kar-matsuda-2008", "s=0.05:0.95", "E=0:30"),
            new Case("kar-chakraborty-2009", "alpha=0.05:0.95", "E=0:5"),
            new Case("mondal-2014", "L=5:400", "E=0:45"));

    private BifurcationBenchmark() {}

    public static void main(String[] arguments) {
        Report diagrams = Report.of("bifurcate, warm", "Model", "--vary", "Points", "Cycles", "Seconds", "Within 2 s");
        for (Case diagram : DIAGRAMS) {
            double seconds = Stopwatch.warmSeconds(diagram::run);
            Result result = diagram.run();
            diagrams.row(
                    diagram.model,
                    diagram.ranges.get(0),
                    result.table("points").size(),
                    result.table("cycles").size(),
                    seconds,
                    seconds <= TARGET_SECONDS ? "yes" : "no");
        }
        Report maps = Report.of("bifurcate with two parameters, warm", "Model", "--vary", "Seconds");
        for (Case map : Settings.isShort() ? MAPS.subList(0, 1) : MAPS) {
            maps.row(map.model, String.join(", ", map.ranges), Stopwatch.medianSeconds(1, 1, map::run));
        }
        System.exit(0);
    }
}
