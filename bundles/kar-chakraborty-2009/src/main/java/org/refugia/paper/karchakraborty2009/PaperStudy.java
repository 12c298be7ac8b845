package org.refugia.paper.karchakraborty2009;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.refugia.study.Lab;
import org.refugia.study.Part;
import org.refugia.study.Study;

/** The reproduction of Kar and Chakraborty (2009). */
@Component
public final class PaperStudy implements Study {
    @Override
    public String id() {
        return ReserveModel.ID;
    }

    @Override
    public String title() {
        return "Marine reserves and its consequences as a fisheries management tool";
    }

    @Override
    public String citation() {
        return ReserveModel.SOURCE;
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "No range of an axis is given in the text; all are chosen here.",
                "Figures 1 to 12 use the values of section 3, with E = 95 and a 30% reserve unless these vary. Figures 13 to 23 use those of section 4.1.",
                "The paper's rule is read as: fish at the limit, or not at all, until y reaches its optimal level; then hold E*.");
    }

    @Override
    public List<Part> parts(Lab lab) {
        Sweeps sweeps = new Sweeps(lab);
        List<Reserve> reserves = Reserve.both(lab);
        return Stream.of(
                        new EquilibriumFigures(sweeps).parts(),
                        new HarvestFigures(lab, reserves.get(0), reserves.get(1)).parts(),
                        new EquilibriumClaims(sweeps).parts(),
                        new HarvestClaims(lab, reserves).parts())
                .flatMap(List::stream)
                .toList();
    }
}
