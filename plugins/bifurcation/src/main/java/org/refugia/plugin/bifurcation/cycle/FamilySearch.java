package org.refugia.plugin.bifurcation.cycle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.continuation.Metric;
import org.refugia.plugin.bifurcation.cycle.CycleBranch.End;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;
import org.refugia.plugin.bifurcation.equilibrium.Diagram;
import org.refugia.plugin.bifurcation.family.Family;

/** Collects families of cycles: from Hopf points, from period doublings, and from single orbits that it is given. */
public final class FamilySearch {
    private final Family family;
    private final List<Bifurcation> hopfPoints;
    private final List<Double> values;
    private final int doublings;
    private final Runnable checkCancelled;
    private final List<CycleBranch> branches = new ArrayList<>();

    /**
     * A search that has found nothing yet.
     *
     * @param values of the parameter at which cycles are wanted
     * @param doublings how many period doublings in a row to follow
     */
    public FamilySearch(Diagram diagram, List<Double> values, int doublings, Runnable checkCancelled) {
        family = diagram.family();
        hopfPoints = diagram.points().stream()
                .filter(point -> point.type() == Bifurcation.Kind.HOPF)
                .toList();
        this.values = values;
        this.doublings = doublings;
        this.checkCancelled = checkCancelled;
    }

    public List<CycleBranch> branches() {
        return List.copyOf(branches);
    }

    /** Follows the cycles of each Hopf point at which no earlier family has ended. */
    public void fromHopfPoints() {
        for (Bifurcation hopf : hopfPoints) {
            Cycle born = Cycle.at(hopf);
            if (!endsAt(born, End.HOPF)) {
                CycleWalk walk = walk();
                branches.add(completed(walk.from(Orbit.at(family, hopf), born, End.HOPF)));
                fromDoublings(walk.doublings(), doublings);
            }
        }
    }

    /** Follows the family of an orbit both ways, unless it is known. */
    void from(Orbit orbit) {
        Cycle cycle = orbit.cycle();
        CycleWalk onward = walk();
        CycleBranch ahead = completed(onward.from(orbit, cycle, End.CLOSED));
        List<Orbit> doubling = new ArrayList<>(onward.doublings());
        if (ahead.last() == End.CLOSED) {
            branches.add(ahead);
        } else {
            CycleWalk back = walk();
            CycleBranch behind = completed(back.from(orbit.with(orbit.point().reversed()), cycle, End.CLOSED));
            branches.add(joined(behind, ahead));
            doubling.addAll(back.doublings());
        }
        fromDoublings(doubling, doublings);
    }

    private void fromDoublings(List<Orbit> orbits, int depth) {
        for (Orbit orbit : depth > 0 ? orbits : List.<Orbit>of()) {
            Optional<Orbit> start = Doubling.of(orbit);
            Cycle born = orbit.cycle().doubled();
            if (start.isPresent() && !endsAt(born, End.PERIOD_DOUBLING)) {
                CycleWalk walk = walk();
                branches.add(completed(walk.from(start.get(), born, End.PERIOD_DOUBLING)));
                fromDoublings(walk.doublings(), depth - 1);
            }
        }
    }

    private CycleWalk walk() {
        return new CycleWalk(family, values, checkCancelled);
    }

    private boolean endsAt(Cycle cycle, End end) {
        return branches.stream()
                .anyMatch(branch -> branch.last() == end
                        && branch.lastCycle().parameter() == cycle.parameter()
                        && branch.lastCycle().period() == cycle.period());
    }

    /** A walk stops just short of the point at which its family is born; this adds that point. */
    private CycleBranch completed(CycleBranch branch) {
        Cycle last = branch.lastCycle();
        List<Cycle> trace = new ArrayList<>(branch.trace());
        List<Cycle> births = switch (branch.last()) {
            case HOPF -> hopfPoints.stream().map(Cycle::at).toList();
            case PERIOD_DOUBLING ->
                branches.stream()
                        .flatMap(known -> known.points().stream())
                        .filter(point -> point.type() == CycleBifurcation.Kind.PERIOD_DOUBLING)
                        .map(point -> point.cycle().doubled())
                        .toList();
            default -> List.of();
        };
        births.stream()
                .filter(birth -> distance(birth, last) < 0.02)
                .min(Comparator.comparingDouble(birth -> distance(birth, last)))
                .ifPresent(trace::add);
        return new CycleBranch(trace, branch.requested(), branch.points(), branch.first(), branch.last());
    }

    private double distance(Cycle a, Cycle b) {
        return Metric.at(family, a.centre()).distance(a.centre(), b.centre())
                + Math.abs(Math.log(a.period() / b.period()));
    }

    private static CycleBranch joined(CycleBranch behind, CycleBranch ahead) {
        return new CycleBranch(
                joined(behind.trace().subList(1, behind.trace().size()), ahead.trace()),
                joined(behind.requested(), ahead.requested()),
                joined(behind.points(), ahead.points()),
                behind.last(),
                ahead.last());
    }

    private static <T> List<T> joined(List<T> behind, List<T> ahead) {
        List<T> all = new ArrayList<>(behind);
        Collections.reverse(all);
        all.addAll(ahead);
        return all;
    }
}
