package org.refugia.paper.umarmusa2017;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.refugia.study.Lab;
import org.refugia.study.Part;
import org.refugia.study.Study;

/** The reproduction of Umar and Musa (2017). */
@Component
public final class PaperStudy implements Study {
    @Override
    public String id() {
        return ReserveModel.ID;
    }

    @Override
    public String title() {
        return "Modeling the impact of reserve zones on MSY and coexistence equilibrium points for a bioeconomic model of tilapia and Nile perch";
    }

    @Override
    public String citation() {
        return ReserveModel.SOURCE;
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "Table 3, the parameters, is not at hand. The values used were recovered from Tables 4 and 6, so agreement with those tables shows that they are consistent, and is no independent check.",
                "A = 60000, β₁ = 0.005, β₂ = 0.003, μ₁ = 0.1 and μ₂ = 0.12 are assumed outright. They do not bear on Tables 4 and 6, and move Table 5 by about 1% at most.",
                "Equations (5) and (6) are read as the dynamics of the efforts E₁ and E₂: the paper calls them rents, but (8) follows only so.");
    }

    @Override
    public List<Part> parts(Lab lab) {
        List<Migration> rows = Migration.all(lab);
        return Stream.of(
                        new ReserveTables(rows).parts(),
                        new ReserveClaims(rows).parts(),
                        new SchaeferParts(lab).parts())
                .flatMap(List::stream)
                .toList();
    }
}
