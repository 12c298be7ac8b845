package org.refugia.paper.umarmusa2017;

import static org.refugia.study.Finding.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.refugia.chart.Point;
import org.refugia.study.Finding;
import org.refugia.study.Part;
import org.refugia.system.CompiledSystem;

/** What the paper says of the reserves: formula (8), Tables 4 and 5, and the conclusions drawn from them. */
record ReserveClaims(List<Migration> rows) {
    private static final String TILAPIA_EFFORT =
            "((A + x)*(gamma3*((gamma1 - d1 - sigma1)*k1 + gamma1*x) + k1*k3*(gamma3 - phi1 - sigma3)*phi1) - k1*gamma3*beta1*y)/(k1*q1*gamma3*(A + x))";
    private static final String PERCH_EFFORT =
            "((A + x)*(gamma4*((gamma2 - d2 - sigma2)*k2 + gamma2*y) + k2*k4*(gamma4 - phi2 - sigma4)*phi2) + k2*gamma4*beta2*x)/(k2*q2*gamma4*(A + x))";
    private static final String UNDIVIDED =
            "The inflow from the reserve should be divided by the stock that it joins, and the term of crowding has the wrong sign.";

    List<Part> parts() {
        List<Part> parts = new ArrayList<>(List.of(
                Part.claim(
                        "(8)",
                        "The four stocks at the coexistence equilibrium, at φ = 0.5.",
                        "cᵢ/(pᵢqᵢ), and bᵢkⱼ/γⱼ in the reserves",
                        () -> Finding.all(List.of(
                                formula("c1/(p1*q1)", "x"),
                                formula("c2/(p2*q2)", "y"),
                                formula("(gamma3 - phi1 - sigma3)*k3/gamma3", "xR"),
                                formula("(gamma4 - phi2 - sigma4)*k4/gamma4", "yR")))),
                Part.claim(
                                "(8)",
                                "Its fifth coordinate, for tilapia.",
                                "the fifth term of (8)",
                                () -> formula(TILAPIA_EFFORT, "E1"))
                        .unlessReproduced(UNDIVIDED),
                Part.claim(
                                "(8)",
                                "Its sixth coordinate, for Nile perch.",
                                "the sixth term of (8)",
                                () -> formula(PERCH_EFFORT, "E2"))
                        .unlessReproduced(UNDIVIDED),
                Part.claim(
                        "(18), (20)",
                        "The reserves hold fish exactly if growth exceeds migration and death.",
                        "γ₃ > φ₁ + σ₃, γ₄ > φ₂ + σ₄",
                        this::persistence)));
        for (Migration row : rows) {
            String at = " at φ = " + show(row.rate()) + ".";
            parts.add(Part.numbers("Table 4", "The MSY points" + at, row.printedMsy(), row::msyPoints)
                    .unlessReproduced("The last number repeats the third; by (19) it is half of yR*."));
            parts.add(Part.numbers("Table 4", "The coexistence equilibrium" + at, row.printedRest(), row::stocks)
                    .unlessReproduced("Digits seem to be lost or doubled in this row."));
        }
        parts.add(
                Part.claim(
                                "Table 5",
                                "The equilibrium values of E₁ and E₂, here in the first row.",
                                rows.get(0).printedEfforts(),
                                () -> Finding.all(rows.stream()
                                        .map(row -> Finding.compare(row.printedEfforts(), row.efforts()))
                                        .toList()))
                        .unlessReproduced(
                                "The printed column for tilapia follows if the inflow is not divided by x, and xR is held at 200,000 for every φ."));
        parts.add(Part.claim(
                        "Abstract, section 4",
                        "These values rise with the rate of migration.",
                        "they rise",
                        () -> Finding.rising(effortByRate()))
                .unlessReproduced("The inflow φxR is greatest at φ = 0.4, and faster migration drains the reserve."));
        parts.add(Part.claim(
                "Abstract, section 4",
                "Migration beyond 0.7 no longer changes the equilibrium.",
                "no change",
                this::beyond));
        parts.add(Part.claim("Sections 4 to 6", "The best rate of migration.", "φ = 0.7", this::best));
        return parts;
    }

    private Finding formula(String formula, String state) {
        CompiledSystem rest = rows.get(0).rest().get();
        return Finding.formula(rest.evaluate(formula), rest.evaluate(state));
    }

    private List<Point> effortByRate() {
        return rows.stream().map(row -> Point.of(row.rate(), row.efforts()[0])).toList();
    }

    private Finding persistence() {
        List<Double> stocked = rows.stream()
                .filter(row -> row.stocks()[2] > 0 && row.stocks()[3] > 0)
                .map(Migration::rate)
                .toList();
        List<Double> allowed = rows.stream()
                .filter(row -> row.rest().get().evaluate("min(gamma3 - phi1 - sigma3, gamma4 - phi2 - sigma4)") > 1e-12)
                .map(Migration::rate)
                .toList();
        return Finding.check(
                stocked.equals(allowed),
                "they hold fish at φ in " + stocked,
                "These are the rates of Table 4 that meet the conditions.",
                "The conditions hold at " + allowed + ".");
    }

    private Finding beyond() {
        double atLimit = rows.get(2).stocks()[2];
        double next = rows.get(3).stocks()[2];
        return Finding.check(
                atLimit == next,
                "xR* is " + show(atLimit) + " at 0.7 and " + show(next) + " at 0.8",
                "It stays the same.",
                "The reserves go on emptying until φ = 0.8; only from there does nothing change. The fished stocks do not depend on φ at all.");
    }

    private Finding best() {
        Point most = effortByRate().stream()
                .max(Comparator.comparingDouble(Point::y))
                .orElseThrow();
        return Finding.check(
                most.x() == 0.7,
                "of the rates in Table 5, E₁* is greatest at " + show(most.x()),
                "It is the best of the rates in the table.",
                "At 0.7 both the fishery and the reserves are smaller than at this rate.");
    }
}
