package org.refugia.plugin.economics.design;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.roots.RestingState;
import org.refugia.plugin.economics.sustained.EffortRay;
import org.refugia.plugin.economics.sustained.JointEfforts;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.SteadyFishery;
import org.refugia.plugin.economics.sustained.Sustained;
import org.refugia.plugin.economics.sustained.SustainedCurve;

/** The steady states among which a manager can choose by the free efforts, within their limits, at one size. */
sealed interface Management {

    /** The steady state with the greatest measure among those with at least this biomass. */
    Optional<Sustained> best(Measure measure, double minBiomass);

    /** Whether part of the efforts' range could not be explored. */
    default boolean incomplete() {
        return false;
    }

    static Management of(SteadyFishery fishery, List<String> held, Runnable checkCancelled) {
        List<Control> free = freeControls(fishery, held);
        if (free.isEmpty()) {
            return new Held(RestingState.of(fishery.system(), checkCancelled)
                    .map(rest -> fishery.describe(rest.states(), fishery.efforts())));
        } else if (free.size() > 1) {
            return new SeveralEfforts(new JointEfforts(fishery, free, checkCancelled), new EnumMap<>(Measure.class));
        }
        Control control = free.get(0);
        int effort = fishery.effortNames().indexOf(control.name());
        EffortRay ray = EffortRay.along(fishery.efforts(), effort, control.min(), control.max());
        return new OneEffort(SustainedCurve.trace(fishery, ray, checkCancelled));
    }

    static List<Control> freeControls(SteadyFishery fishery, List<String> held) {
        return Control.of(fishery.system()).stream()
                .filter(control -> !held.contains(control.name()))
                .toList();
    }

    /** No effort is free, so there is at most one steady state. */
    record Held(Optional<Sustained> state) implements Management {
        @Override
        public Optional<Sustained> best(Measure measure, double minBiomass) {
            return state.filter(only -> only.keeps(minBiomass) && Double.isFinite(only.get(measure)));
        }
    }

    /** One effort is free, and its whole curve is known. */
    record OneEffort(Optional<SustainedCurve> curve) implements Management {
        @Override
        public Optional<Sustained> best(Measure measure, double minBiomass) {
            return curve.flatMap(known -> known.best(measure, minBiomass));
        }

        @Override
        public boolean incomplete() {
            return curve.filter(known -> known.ending() == SustainedCurve.Ending.STALLED)
                    .isPresent();
        }
    }

    /** Several efforts are free. Each answer takes a search, so those without a floor are kept. */
    record SeveralEfforts(JointEfforts joint, Map<Measure, Optional<Sustained>> unconstrained) implements Management {
        @Override
        public Optional<Sustained> best(Measure measure, double minBiomass) {
            Optional<Sustained> free = unconstrained.computeIfAbsent(measure, key -> joint.best(key, Brief.NO_FLOOR));
            if (free.isEmpty() || free.get().keeps(minBiomass)) {
                return free;
            }
            Optional<Sustained> richest = best(Measure.BIOMASS, Brief.NO_FLOOR);
            // A floor at the greatest biomass leaves one steady state, at which the floor's multiplier is undetermined.
            double slightlyMore = minBiomass + 1e-9 * Math.abs(minBiomass);
            return richest.isPresent() && !richest.get().keeps(slightlyMore)
                    ? richest.filter(state -> state.keeps(minBiomass))
                    : joint.best(measure, minBiomass);
        }
    }
}
