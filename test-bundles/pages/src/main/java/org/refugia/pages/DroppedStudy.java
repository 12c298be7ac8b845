package org.refugia.pages;

import java.util.List;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import org.refugia.Request;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.result.Result;
import org.refugia.study.Finding;
import org.refugia.study.Lab;
import org.refugia.study.Part;
import org.refugia.study.Study;

/** The study of an outside group, with every kind of part and verdict, and with markup in its texts. */
@Component(service = Study.class)
public final class DroppedStudy implements Study {
    @Override
    public String id() {
        return "dropped";
    }

    @Override
    public String title() {
        return "Two stocks that decay </title><script>alert(1)</script>";
    }

    @Override
    public String citation() {
        return "Made up for a test <img src=absent.png>";
    }

    @Override
    public List<String> assumptions() {
        return List.of("Both stocks start at 1.");
    }

    @Override
    public List<Part> parts(Lab lab) {
        ModelDefinition model = ModelDefinition.builder("decay")
                .state(State.of("x", 1, "-x"))
                .state(State.of("y", 1, "-2*y"))
                .build();
        Supplier<Result> run = lab.once(
                () -> lab.run(Request.of("simulate", model).option("until", 1).option("step", 0.25)));
        Supplier<double[]> end = () -> new double[] {run.get().number("x")};
        return List.of(
                Part.figure(
                                "1",
                                "The stocks through time.",
                                () -> run.get().chart(run.get().chartNames().get(0)))
                        .assuming("The run ends at t = 1"),
                Part.panels(
                        "2",
                        "Every chart of the run.",
                        () -> run.get().chartNames().stream()
                                .map(run.get()::chart)
                                .toList()),
                Part.table("1", "The stocks at each quarter.", () -> run.get().table("trajectory")),
                Part.numbers("Section 1", "The first stock at the end", "x = 0.368", end),
                Part.numbers("Section 2", "The same, as it is printed again", "x = 0.370", end),
                Part.claim(
                        "Theorem 1",
                        "The first stock ends <b>below</b> the second",
                        "x < y",
                        () -> Finding.check(
                                run.get().number("x") < run.get().number("y"),
                                "y = " + Finding.show(run.get().number("y")),
                                "It does.",
                                "The second stock decays twice as fast.")),
                Part.claim(
                        "Section 3",
                        "Both soon vanish",
                        "soon",
                        () -> Finding.cannotBeChecked("", "No time is given.")));
    }
}
