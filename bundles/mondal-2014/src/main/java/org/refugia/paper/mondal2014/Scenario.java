package org.refugia.paper.mondal2014;

import org.refugia.Request;

/** The cases of section 7. */
enum Scenario {
    SMALL_RESERVE("combined harvest with a small reserve, L = 20", ReserveModel.ID, "small-reserve"),
    COMBINED("combined harvest with the reserve, L = 150", ReserveModel.ID, ""),
    COMBINED_OPEN("combined harvest without a reserve", NoReserveModel.ID, ""),
    PREY_ONLY("harvest of the prey alone, with the reserve", ReserveModel.ID, "prey-only"),
    PREY_ONLY_OPEN("harvest of the prey alone, without a reserve", NoReserveModel.ID, "prey-only"),
    PREDATOR_ONLY("harvest of the predator alone, with the reserve", ReserveModel.ID, "predator-only"),
    PREDATOR_ONLY_OPEN("harvest of the predator alone, without a reserve", NoReserveModel.ID, "predator-only");

    final String words;
    private final String model;
    private final String preset;

    Scenario(String words, String model, String preset) {
        this.words = words;
        this.model = model;
        this.preset = preset;
    }

    Request request(String analyzer) {
        Request request = Request.of(analyzer, model);
        return preset.isEmpty() ? request : request.preset(preset);
    }
}
