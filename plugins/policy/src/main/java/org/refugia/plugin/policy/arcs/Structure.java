package org.refugia.plugin.policy.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.plugin.policy.path.Arc;
import org.refugia.plugin.policy.path.Path;
import org.refugia.plugin.policy.path.Piece;
import org.refugia.plugin.policy.path.Schedule;
import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * Reads arcs off a transcription. Where a singular arc begins, efforts on a mesh ring for a few intervals and may touch
 * a limit, which looks just like a short arc at that limit. So there can be several readings.
 */
final class Structure {
    /**
     * One way to read a transcription.
     *
     * @param ringing the most intervals at a limit, next to a singular arc, that are put down to ringing
     * @param near the distance within which an effort is at a limit; the barrier keeps it off one that hardly binds
     * @param moot the influence below which an effort's value means nothing, as on a stock that is all but gone
     */
    private record Lens(int ringing, double near, double moot) {}

    private static final List<Lens> LENSES = List.of(
            new Lens(2, 1e-4, 1e-4),
            new Lens(0, 1e-4, 1e-4),
            new Lens(2, 1e-2, 1e-4),
            new Lens(0, 1e-2, 1e-4),
            new Lens(5, 1e-6, 1e-2));

    private static final int MEDIAN_OF = 5;

    /** The intervals from {@code from} up to {@code to}, which is excluded. */
    private record Run(Regime regime, int from, int to) {
        int size() {
            return to - from;
        }
    }

    private final ScaledProblem problem;
    private final List<Piece> pieces;
    private final double[][] influences;

    Structure(CanonicalSystem system, Path transcription) {
        problem = system.problem();
        pieces = transcription.pieces();
        influences = new double[problem.efforts()][];
        Arrays.setAll(
                influences,
                j -> pieces.stream()
                        .mapToDouble(piece -> system.influence(j, piece.timeOf(2), piece.nodes()[2]))
                        .toArray());
    }

    /** The distinct readings, the likeliest first. */
    List<Schedule> readings() {
        Map<List<List<Regime>>, Schedule> distinct = new LinkedHashMap<>();
        for (Lens lens : LENSES) {
            Schedule schedule = new Schedule(IntStream.range(0, problem.efforts())
                    .mapToObj(j -> arcs(j, runs(withoutRinging(j, lens))))
                    .toList());
            distinct.putIfAbsent(schedule.pattern(), schedule);
        }
        return List.copyOf(distinct.values());
    }

    /** The transcription with running medians for its efforts between limits: a guess without the ringing. */
    Path smoothed() {
        List<Piece> smooth = new ArrayList<>();
        for (Piece piece : pieces) {
            double[][] nodes = Arrays.stream(piece.nodes()).map(double[]::clone).toArray(double[][]::new);
            smooth.add(new Piece(piece.start(), piece.end(), nodes));
        }
        for (int j = 0; j < problem.efforts(); j++) {
            for (Run run : runs(withoutRinging(j, LENSES.get(0)))) {
                for (int k = run.from(); run.regime() == Regime.SINGULAR && k < run.to(); k++) {
                    double median = median(j, run, k);
                    for (double[] node : smooth.get(k).nodes()) {
                        node[problem.effort(j)] = median;
                    }
                }
            }
        }
        return new Path(smooth);
    }

    private Regime[] labels(int effort, Lens lens) {
        Regime[] labels = new Regime[pieces.size()];
        for (int k = 0; k < labels.length; k++) {
            boolean moot = k > 0 && influences[effort][k] < lens.moot();
            labels[k] = moot ? labels[k - 1] : problem.regime(effort, effort(effort, k), lens.near());
        }
        return labels;
    }

    private Regime[] withoutRinging(int effort, Lens lens) {
        Regime[] own = labels(effort, lens);
        List<Run> runs = runs(own);
        for (int r = 1; r + 1 < runs.size(); r++) {
            boolean nextToSingular = runs.get(r - 1).regime() == Regime.SINGULAR
                    || runs.get(r + 1).regime() == Regime.SINGULAR;
            if (runs.get(r).size() <= lens.ringing() && nextToSingular) {
                Arrays.fill(own, runs.get(r).from(), runs.get(r).to(), Regime.SINGULAR);
            }
        }
        return own;
    }

    private static List<Run> runs(Regime[] own) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int k = 1; k <= own.length; k++) {
            if (k == own.length || own[k] != own[from]) {
                runs.add(new Run(own[from], from, k));
                from = k;
            }
        }
        return runs;
    }

    private List<Arc> arcs(int effort, List<Run> runs) {
        List<Arc> arcs = new ArrayList<>();
        for (int r = 0; r < runs.size(); r++) {
            Run run = runs.get(r);
            Arc arc = new Arc(
                    run.regime(),
                    pieces.get(run.from()).start(),
                    pieces.get(run.to() - 1).end());
            Regime before = r > 0 ? runs.get(r - 1).regime() : leadIn(effort, run);
            Regime after = r + 1 < runs.size() ? runs.get(r + 1).regime() : run.regime();
            if (run.regime() != Regime.SINGULAR) {
                arcs.add(arc);
            } else if (run.size() <= 2 && after.atLimit() && (r == 0 || before != after)) {
                arcs.addAll(jump(effort, run, arc, after));
            } else {
                arcs.addAll(singular(effort, run, arc, before));
            }
        }
        return merged(arcs);
    }

    /** A start is hardly ever on the singular surface: it takes an arc at a limit, however short, to get there. */
    private Regime leadIn(int effort, Run first) {
        return effort(effort, 0) > median(effort, first, 0) ? Regime.MAX : Regime.MIN;
    }

    /** An interval or two between the limits hide a jump from one to the other, which keeps the total effort. */
    private List<Arc> jump(int effort, Run run, Arc arc, Regime after) {
        Regime before = after == Regime.MIN ? Regime.MAX : Regime.MIN;
        double time = arc.start();
        for (int k = run.from(); k < run.to(); k++) {
            time += pieces.get(k).length() * share(effort, k, problem.limit(effort, after), before);
        }
        return List.of(new Arc(before, arc.start(), time), new Arc(after, time, arc.end()));
    }

    /** The first interval of a singular run still holds part of the arc before it. */
    private List<Arc> singular(int effort, Run run, Arc arc, Regime before) {
        double share = share(effort, run.from(), median(effort, run, run.from()), before);
        double time = arc.start() + pieces.get(run.from()).length() * Math.min(share, 0.9);
        return List.of(new Arc(before, arc.start(), time), arc.from(time));
    }

    /** The share of an interval at a limit that, with another effort in the rest of it, gives its mean effort. */
    private double share(int effort, int k, double other, Regime limit) {
        double share = (effort(effort, k) - other) / (problem.limit(effort, limit) - other);
        return share > 0 ? Math.min(share, 1) : 0;
    }

    private static List<Arc> merged(List<Arc> arcs) {
        List<Arc> merged = new ArrayList<>();
        for (Arc arc : arcs) {
            boolean continues =
                    !merged.isEmpty() && merged.get(merged.size() - 1).regime() == arc.regime();
            merged.add(continues ? merged.remove(merged.size() - 1).to(arc.end()) : arc);
        }
        return merged;
    }

    private double median(int effort, Run run, int k) {
        int from = Math.max(run.from(), Math.min(k - MEDIAN_OF / 2, run.to() - MEDIAN_OF));
        double[] window = IntStream.range(from, Math.min(run.to(), from + MEDIAN_OF))
                .mapToDouble(i -> effort(effort, i))
                .sorted()
                .toArray();
        return window[(window.length - 1) / 2];
    }

    private double effort(int effort, int k) {
        return pieces.get(k).first()[problem.effort(effort)];
    }
}
