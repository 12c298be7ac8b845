package org.refugia.paper.umarmusa2017;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.refugia.Request;
import org.refugia.result.Table;
import org.refugia.study.Lab;
import org.refugia.system.CompiledSystem;

/**
 * One row of Tables 4 and 5: a migration rate for both species, and what is printed for it.
 *
 * @param rest the system at its coexistence equilibrium
 */
record Migration(
        double rate, String printedMsy, String printedRest, String printedEfforts, Supplier<CompiledSystem> rest) {
    static final List<String> STOCKS = List.of("x", "y", "xR", "yR");

    /** Formulas (13), (15), (17) and (19), without effort and not below zero. */
    private static final List<String> MSY_POINTS = List.of(
            "k1*(gamma1 - d1 - sigma1)/(2*gamma1)",
            "k2*(gamma2 - d2 - sigma2)/(2*gamma2)",
            "max(0, k3*(gamma3 - phi1 - sigma3)/(2*gamma3))",
            "max(0, k4*(gamma4 - phi2 - sigma4)/(2*gamma4))");

    static List<Migration> all(Lab lab) {
        String emptyMsy = "(150000, 96153, 0, 0)";
        String emptyRest = "(133333, 59524, 0, 0)";
        return List.of(
                of(
                        lab,
                        0.5,
                        "(150000, 96153, 100000, 100000)",
                        "(133333, 59524, 200000, 166667)",
                        "20,000,115,591 and 66,754,772,177"),
                of(
                        lab,
                        0.6,
                        "(150000, 96153, 6666667, 666667)",
                        "(13333, 59524, 133333, 11111)",
                        "24,000,115,591 and 80,105,669,726"),
                of(
                        lab,
                        0.7,
                        "(150000, 96153, 33333, 33333)",
                        "(133333, 59524, 66667, 55556)",
                        "28,000,116,697 and 93,456,567,276"),
                of(lab, 0.8, emptyMsy, emptyRest, "32,000,115,591 and 106,807,464,825"),
                of(lab, 0.9, emptyMsy, emptyRest, "36,000,114,485 and 120,158,362,374"),
                of(lab, 1, emptyMsy, emptyRest, "40,000,116,144 and 133,509,254,607"));
    }

    private static Migration of(Lab lab, double rate, String msy, String rest, String efforts) {
        return new Migration(rate, msy, rest, efforts, lab.once(() -> coexistence(lab, rate)));
    }

    /** Of the equilibria at which both species are fished, the one with the most fish in the reserves. */
    private static CompiledSystem coexistence(Lab lab, double rate) {
        CompiledSystem system = lab.system(ReserveModel.ID).with("phi1", rate).with("phi2", rate);
        Table table = lab.run(Request.of("equilibria", ReserveModel.ID)
                        .set("phi1", rate)
                        .set("phi2", rate))
                .table("equilibria");
        List<double[]> columns =
                system.stateNames().stream().map(table::numbers).toList();
        return IntStream.range(0, (int) table.size())
                .mapToObj(row -> system.withInitialState(
                        columns.stream().mapToDouble(column -> column[row]).toArray()))
                .filter(rest -> rest.evaluate("min(E1, E2)") > 0)
                .max(Comparator.comparingDouble(rest -> rest.evaluate("xR + yR")))
                .orElseThrow();
    }

    double[] values(List<String> formulas) {
        return formulas.stream().mapToDouble(rest.get()::evaluate).toArray();
    }

    double[] stocks() {
        return wholeFish(values(STOCKS));
    }

    double[] msyPoints() {
        return wholeFish(values(MSY_POINTS));
    }

    double[] efforts() {
        return values(List.of("E1", "E2"));
    }

    /** At φ = 0.8 the reserves are on the edge of emptying, and rounding leaves far less than one fish in them. */
    private static double[] wholeFish(double[] stocks) {
        return Arrays.stream(stocks).map(stock -> stock < 0.5 ? 0 : stock).toArray();
    }
}
