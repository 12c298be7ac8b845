package org.refugia.paper.umarmusa2017;

import static org.refugia.study.Finding.show;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.refugia.Request;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.study.Finding;
import org.refugia.study.Lab;
import org.refugia.study.Part;

/** Section 3.3 and Table 6: the Gordon-Schaefer fishery of each species. */
final class SchaeferParts {
    private record Species(String name, String printed, Supplier<Result> points) {
        double[] efforts() {
            return Stream.of("effort_mey", "effort_msy", "effort_open_access")
                    .mapToDouble(points.get()::number)
                    .toArray();
        }
    }

    private final Lab lab;
    private final List<Species> species;

    SchaeferParts(Lab lab) {
        this.lab = lab;
        species = List.of(
                species("tilapia", "tilapia", "62,222; 80,000; 124,444"),
                species("Nile perch", "nile-perch", "23,359; 27,083; 47,718"));
    }

    private Species species(String name, String preset, String printed) {
        return new Species(
                name,
                printed,
                lab.once(() -> lab.run(request("reference-points").preset(preset))));
    }

    private static Request request(String analyzer) {
        return Request.of(analyzer, SchaeferModel.ID);
    }

    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        parts.add(Part.table("6", "The efforts of the Gordon-Schaefer model.", this::table));
        parts.add(Part.claim(
                "(22)",
                "The effort of the maximum economic yield, for tilapia.",
                "γ(1 − c/(pqk))/(2q)",
                () -> Finding.formula(
                        lab.system(SchaeferModel.ID).evaluate("gamma/(2*q)*(1 - c/(p*q*k))"),
                        species.get(0).efforts()[0])));
        parts.add(Part.claim(
                "(23)", "That effort is positive exactly if the cost is low enough.", "c/p < qk", this::profitable));
        for (Species one : species) {
            parts.add(Part.numbers(
                            "Table 6",
                            "The efforts at MEY, MSY and open access, for " + one.name + ".",
                            one.printed,
                            one::efforts)
                    .unlessReproduced("One digit is misprinted: the effort at MEY is half of that under open access."));
        }
        parts.add(Part.claim(
                "Section 4", "The efforts at MEY and MSY are below that under open access.", "below", this::ordered));
        return parts;
    }

    private Table table() {
        Table.Builder table =
                Table.builder().columns("species", "effort at MEY", "effort at MSY", "effort under open access");
        species.forEach(one -> table.row(one.name, one.efforts()));
        return table.build();
    }

    private Finding profitable() {
        double breakEven = lab.system(SchaeferModel.ID).evaluate("p*q*k");
        double cheaper = lab.run(request("optimum").set("delta", 0).set("c", 0.99 * breakEven))
                .number("E");
        double dearer = lab.run(request("optimum").set("delta", 0).set("c", 1.01 * breakEven))
                .number("E");
        return Finding.check(
                cheaper > 0 && dearer == 0,
                show(cheaper) + " at a cost 1% under pqk; " + show(dearer) + " at 1% over",
                "Fishing stops paying there.",
                "Fishing stops paying elsewhere.");
    }

    private Finding ordered() {
        return Finding.all(species.stream()
                .map(Species::efforts)
                .map(efforts -> Finding.check(
                        Math.max(efforts[0], efforts[1]) < efforts[2],
                        show(efforts[0]) + " and " + show(efforts[1]) + " against " + show(efforts[2]),
                        "Both are below it.",
                        "One is not below it."))
                .toList());
    }
}
