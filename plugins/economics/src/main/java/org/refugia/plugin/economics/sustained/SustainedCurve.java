package org.refugia.plugin.economics.sustained;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.internal.numerics.continuation.CurvePoint;
import org.refugia.internal.numerics.roots.RestingState;
import org.refugia.system.CompiledSystem;

/** The steady states that a healthy fishery passes through as effort rises along a ray. One serves one thread. */
public final class SustainedCurve {
    /** Why the curve ends. */
    public enum Ending {
        /** Nothing is left to fish. */
        COLLAPSE,
        /** The effort reached the end of its ray. */
        LIMIT,
        /** A fished stock survives any effort. */
        ENDLESS,
        /** The steady states could not be followed further. */
        STALLED
    }

    /** Stocks that are lost together, and the last steady state before they are. */
    public record Loss(List<String> stocks, Sustained at) {}

    private static final double TIE = 1e-11;

    private final Sustained start;
    private final List<Stretch> stretches;
    private final List<Loss> losses;
    private final Ending ending;
    private final int rivals;
    private final Map<Measure, List<Sustained>> extremes = new EnumMap<>(Measure.class);

    SustainedCurve(Sustained start, List<Stretch> stretches, List<Loss> losses, Ending ending, int rivals) {
        this.start = start;
        this.stretches = List.copyOf(stretches);
        this.losses = List.copyOf(losses);
        this.ending = ending;
        this.rivals = rivals;
    }

    /** Traces the curve from the {@link RestingState} at the ray's origin; empty if there is none, or it is not isolated. */
    public static Optional<SustainedCurve> trace(SteadyFishery fishery, EffortRay ray, Runnable checkCancelled) {
        CompiledSystem system = fishery.systemAt(ray.origin());
        return RestingState.of(system, checkCancelled)
                .map(rest -> {
                    double[] states = rest.states();
                    double[] all = fishery.scales(fishery.describe(states, ray.origin()));
                    double[] scales = Arrays.copyOf(all, states.length + 1);
                    scales[states.length] = ray.scale(Arrays.copyOfRange(all, states.length, all.length));
                    double[] first = Arrays.copyOf(states, scales.length);
                    Community community = new Community(fishery, ray, system.lowerBounds(), scales, new BitSet());
                    return new CurveTracer(community, first, checkCancelled).trace(first, rest.rivals());
                })
                .filter(curve -> !curve.stretches.isEmpty() || curve.ending != Ending.STALLED);
    }

    /** The steady state at the ray's origin. */
    public Sustained start() {
        return start;
    }

    /** The number of other stable, living steady states at the ray's origin. */
    public int rivals() {
        return rivals;
    }

    public Ending ending() {
        return ending;
    }

    /** The last steady state on the curve. */
    public Sustained end() {
        if (stretches.isEmpty()) {
            return start;
        }
        Stretch last = stretches.get(stretches.size() - 1);
        return last.community().describe(last.last());
    }

    /** In the order in which they happen. */
    public List<Loss> losses() {
        return losses;
    }

    /** The first steady state beyond which more effort makes the stocks jump to another. */
    public Optional<Sustained> firstFold() {
        return stretches.stream()
                .flatMap(stretch ->
                        stretch.turns().stream().map(turn -> stretch.community().describe(turn.values())))
                .findFirst();
    }

    /**
     * The steady state with the greatest measure among those with at least this biomass, which may be negative
     * infinity. Of equals it is the first. If the measure still rises at the end of an endless curve, it is the limit
     * there, and is not {@linkplain Sustained#attained attained}.
     */
    public Optional<Sustained> best(Measure measure, double minBiomass) {
        List<Sustained> candidates = new ArrayList<>(extremes.computeIfAbsent(measure, this::findExtremes));
        candidates.removeIf(candidate -> !candidate.keeps(minBiomass));
        for (Stretch stretch : Double.isFinite(minBiomass) ? stretches : List.<Stretch>of()) {
            Community community = stretch.community();
            stretch.zeros(point -> community.value(Measure.BIOMASS, point.values()) - minBiomass, 0)
                    .forEach(point -> candidates.add(community.describe(point.values())));
        }
        return candidates.stream()
                .filter(candidate -> !Double.isNaN(candidate.get(measure)))
                .reduce((one, later) ->
                        later.get(measure) - one.get(measure) > TIE * Math.abs(later.get(measure)) ? later : one);
    }

    private List<Sustained> findExtremes(Measure measure) {
        List<Sustained> found = new ArrayList<>(List.of(start));
        for (Stretch stretch : stretches) {
            stretch.extremes(measure)
                    .forEach(point -> found.add(stretch.community().describe(point)));
        }
        if (ending == Ending.ENDLESS) {
            Sustained far = found.remove(found.size() - 1);
            EffortRay ray = stretches.get(0).community().ray();
            double[] efforts = Double.isFinite(ray.length()) ? ray.at(ray.length()) : ray.atInfinity();
            found.add(new Sustained(efforts, far.states(), far.measures(), far.stability()));
        }
        return found;
    }

    /** The first steady state at which the rent, having been positive, falls to zero. */
    public Optional<Sustained> breakEven() {
        for (Stretch stretch : stretches) {
            Community community = stretch.community();
            for (CurvePoint point : stretch.zeros(at -> rentPerEffort(community, at), 0)) {
                if (community.trend(Measure.RENT, point) < 0) {
                    return Optional.of(community.describe(point.values()));
                }
            }
        }
        return Optional.empty();
    }

    /** The rent is usually zero without effort. Dividing that root out leaves the next, however near it lies. */
    private double rentPerEffort(Community community, CurvePoint point) {
        double rent = community.value(Measure.RENT, point.values());
        double level = point.value(community.level());
        if (start.get(Measure.RENT) != 0) {
            return rent;
        }
        return level == 0 ? community.trend(Measure.RENT, point) / point.tangent()[community.level()] : rent / level;
    }

    /** The steady states in order, close enough together to be drawn. */
    public List<Sustained> samples() {
        List<Sustained> samples = new ArrayList<>();
        for (Stretch stretch : stretches) {
            stretch.samples(4).forEach(point -> samples.add(stretch.community().describe(point)));
        }
        return samples.isEmpty() ? List.of(start) : samples;
    }

    /** Those of the {@link #samples} before the far reaches of an endless curve, and well past this sum of efforts. */
    public List<Sustained> samplesCovering(double effort) {
        if (ending != Ending.ENDLESS) {
            return samples();
        }
        Community community = stretches.get(0).community();
        double[] near = community.ray().at(5 * community.sizes()[community.level()]);
        double reach = Math.max(Arrays.stream(near).sum(), 1.5 * effort);
        return samples().stream()
                .filter(sample -> Arrays.stream(sample.efforts()).sum() <= reach)
                .toList();
    }
}
