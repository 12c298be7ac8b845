package org.refugia.paper.mondal2014;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.refugia.study.Lab;
import org.refugia.study.Part;
import org.refugia.study.Study;

/** The reproduction of Mondal (2014). */
@Component
public final class PaperStudy implements Study {
    @Override
    public String id() {
        return ReserveModel.ID;
    }

    @Override
    public String title() {
        return "Bio-mathematical prey-predator model with marine protect area (MPA) and harvesting";
    }

    @Override
    public String citation() {
        return ReserveModel.SOURCE;
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "No start or time span is printed. Paths start at (50, 50, 100) and run to t = 2000.",
                "The system without a reserve is not printed. It is (2.1) without y and without migration.",
                "Formulas are evaluated at the values of section 7 with L = 150, unless a claim says otherwise.");
    }

    @Override
    public List<Part> parts(Lab lab) {
        Equilibria equilibria = new Equilibria(lab);
        return Stream.of(
                        new Figures(lab).parts(),
                        new ExistenceClaims(equilibria).parts(),
                        new StabilityClaims(equilibria).parts(),
                        new OutcomeClaims(lab).parts())
                .flatMap(List::stream)
                .toList();
    }
}
