package org.refugia.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is fished and what it earns. A part that the model does not define is null.
 *
 * @param yield the catch per unit of time, an expression
 * @param rent the net revenue per unit of time, an expression
 * @param biomass the stock that is to be conserved, an expression
 * @param discount the instantaneous discount rate, an expression of the parameters
 * @param reserve the parameter that is the reserve's size
 * @param withoutReserve the id of the model of the same fishery without a reserve; it shares parameters by name
 */
public record Fishery(
        List<Effort> efforts,
        @Nullable String yield,
        @Nullable String rent,
        @Nullable String biomass,
        @Nullable String discount,
        @Nullable String reserve,
        @Nullable String withoutReserve) {
    public Fishery {
        efforts = List.copyOf(efforts);
    }

    /** A fishery with these efforts, which may be none, and nothing else. */
    public static Fishery of(Effort... efforts) {
        return new Fishery(List.of(efforts), null, null, null, null, null, null);
    }

    public Fishery withYield(String yield) {
        return new Fishery(efforts, yield, rent, biomass, discount, reserve, withoutReserve);
    }

    public Fishery withRent(String rent) {
        return new Fishery(efforts, yield, rent, biomass, discount, reserve, withoutReserve);
    }

    public Fishery withBiomass(String biomass) {
        return new Fishery(efforts, yield, rent, biomass, discount, reserve, withoutReserve);
    }

    public Fishery withDiscount(String discount) {
        return new Fishery(efforts, yield, rent, biomass, discount, reserve, withoutReserve);
    }

    public Fishery withReserve(String parameter) {
        return new Fishery(efforts, yield, rent, biomass, discount, parameter, withoutReserve);
    }

    /** Names the model of the same fishery without a reserve. */
    public Fishery comparedWith(String modelId) {
        return new Fishery(efforts, yield, rent, biomass, discount, reserve, modelId);
    }
}
