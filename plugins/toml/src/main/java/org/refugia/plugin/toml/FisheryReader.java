package org.refugia.plugin.toml;

import java.util.ArrayList;
import java.util.List;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;

/** Reads the {@code [fishery]} table. */
final class FisheryReader {
    private FisheryReader() {}

    static Fishery read(Section fishery) {
        fishery.allowing("effort", "yield", "rent", "biomass", "discount", "reserve", "without_reserve");
        return new Fishery(
                efforts(fishery),
                fishery.formula("yield").orElse(null),
                fishery.formula("rent").orElse(null),
                fishery.formula("biomass").orElse(null),
                fishery.formula("discount").orElse(null),
                fishery.text("reserve").orElse(null),
                fishery.text("without_reserve").orElse(null));
    }

    private static List<Effort> efforts(Section fishery) {
        if (fishery.isText("effort")) {
            return List.of(Effort.of(fishery.text("effort").orElseThrow()));
        }
        List<Effort> efforts = new ArrayList<>();
        fishery.section("effort").ifPresent(all -> {
            for (String name : all.keys()) {
                all.section(name).ifPresent(limits -> efforts.add(effort(name, limits.allowing("min", "max"))));
            }
        });
        return efforts;
    }

    private static Effort effort(String name, Section limits) {
        return new Effort(
                name,
                limits.formula("min").orElse(Effort.of(name).min()),
                limits.formula("max").filter(max -> !max.equals("inf")).orElse(null));
    }
}
