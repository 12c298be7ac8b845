package org.refugia.paper.christouidels2012;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.refugia.study.Lab;
import org.refugia.study.Part;
import org.refugia.study.Study;

/** The reproduction of Christou and Idels (2012). */
@Component
public final class PaperStudy implements Study {
    @Override
    public String id() {
        return ReserveModel.ID;
    }

    @Override
    public String title() {
        return "Bioeconomical Ricker's model of marine protected areas";
    }

    @Override
    public String citation() {
        return ReserveModel.SOURCE;
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "No discount rate is printed. Example 5.1 maximises the sustained profit, which is δ = 0; paths use δ = 0.005.",
                "Where an effort is needed and none is named, it is 0.73, near the optimum.",
                "The paper's rule is read as: fish at the limit, or not at all, until y reaches its optimal level; then hold E*.");
    }

    @Override
    public List<Part> parts(Lab lab) {
        Runs runs = new Runs(lab);
        return Stream.of(
                        new Figures(runs).parts(), new EquilibriumClaims(runs).parts(), new HarvestClaims(runs).parts())
                .flatMap(List::stream)
                .toList();
    }
}
