package org.refugia.paper.umarmusa2017;

import java.util.List;
import org.refugia.result.Table;
import org.refugia.study.Part;

/** Tables 4 and 5. */
record ReserveTables(List<Migration> rows) {
    List<Part> parts() {
        return List.of(
                Part.table(
                                "4",
                                "The MSY points and the coexistence equilibrium against the rate of migration from the reserves.",
                                this::stocks)
                        .assuming(
                                "The MSY points are the paper's (13), (15), (17) and (19) with no effort; the equilibrium is computed from the equations."),
                Part.table(
                        "5",
                        "The last two coordinates of the equilibrium, which the paper calls rents, against the rate of migration.",
                        this::efforts));
    }

    private Table stocks() {
        Table.Builder table = Table.builder()
                .columns("φ", "x at MSY", "y at MSY", "xR at MSY", "yR at MSY", "x*", "y*", "xR*", "yR*");
        rows.forEach(row -> table.row(row.rate(), row.msyPoints(), row.stocks()));
        return table.build();
    }

    private Table efforts() {
        Table.Builder table = Table.builder().columns("φ", "tilapia, E₁*", "Nile perch, E₂*", "printed");
        rows.forEach(row -> table.row(row.rate(), row.efforts(), row.printedEfforts()));
        return table.build();
    }
}
