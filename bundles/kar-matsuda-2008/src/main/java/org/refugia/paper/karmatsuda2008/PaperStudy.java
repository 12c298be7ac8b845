package org.refugia.paper.karmatsuda2008;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.refugia.study.Lab;
import org.refugia.study.Part;
import org.refugia.study.Study;

/** The reproduction of Kar and Matsuda (2008). */
@Component
public final class PaperStudy implements Study {
    @Override
    public String id() {
        return ReserveModel.ID;
    }

    @Override
    public String title() {
        return "A bioeconomic model of a single-species fishery with a marine reserve";
    }

    @Override
    public String citation() {
        return ReserveModel.SOURCE;
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "Values are those of section 7 unless a figure says otherwise.",
                "The paper's rule is read as: fish at the limit, or not at all, until x₂ reaches its optimal level; then hold E*.");
    }

    @Override
    public List<Part> parts(Lab lab) {
        Runs runs = new Runs(lab);
        return Stream.of(new Figures(runs).parts(), new EcologyClaims(runs).parts(), new HarvestClaims(runs).parts())
                .flatMap(List::stream)
                .toList();
    }
}
