package org.refugia.plugin.policy.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.refugia.internal.numerics.control.Regime;

/**
 * The structure of a policy.
 *
 * @param arcs for each effort, its arcs from time 0 to the common end
 */
public record Schedule(List<List<Arc>> arcs) {
    /** The start of an effort's arc other than its first. */
    public record Switch(int effort, int arc, double time) {}

    public Schedule {
        arcs = arcs.stream().map(List::copyOf).toList();
    }

    /** The switches of all efforts, in the order of time. */
    public List<Switch> switches() {
        List<Switch> switches = new ArrayList<>();
        for (int effort = 0; effort < arcs.size(); effort++) {
            for (int arc = 1; arc < arcs.get(effort).size(); arc++) {
                switches.add(new Switch(effort, arc, arcs.get(effort).get(arc).start()));
            }
        }
        switches.sort(Comparator.comparingDouble(Switch::time));
        return switches;
    }

    /** The time of the last switch; 0 if there is none. */
    public double lastSwitch() {
        return switches().stream().mapToDouble(Switch::time).max().orElse(0);
    }

    public List<Regime> firstRegimes() {
        return arcs.stream().map(own -> own.get(0).regime()).toList();
    }

    public List<Regime> lastRegimes() {
        return arcs.stream().map(own -> own.get(own.size() - 1).regime()).toList();
    }

    /** The order of each effort's regimes, without the times. */
    public List<List<Regime>> pattern() {
        return arcs.stream().map(own -> own.stream().map(Arc::regime).toList()).toList();
    }

    /** This schedule with switches at other times. An arc may then end before it starts. */
    public Schedule with(List<Switch> moved) {
        List<List<Arc>> copy = new ArrayList<>();
        arcs.forEach(own -> copy.add(new ArrayList<>(own)));
        for (Switch change : moved) {
            List<Arc> own = copy.get(change.effort());
            own.set(change.arc() - 1, own.get(change.arc() - 1).to(change.time()));
            own.set(change.arc(), own.get(change.arc()).from(change.time()));
        }
        return new Schedule(copy);
    }

    /** This schedule cut off at a positive time, or with its last arcs drawn out to it. */
    public Schedule endingAt(double time) {
        return new Schedule(arcs.stream()
                        .map(own ->
                                own.stream().filter(arc -> arc.start() < time).toList())
                        .toList())
                .lastingUntil(time);
    }

    /** This schedule with the end of its last arcs moved. */
    public Schedule lastingUntil(double time) {
        List<List<Arc>> copy = new ArrayList<>();
        for (List<Arc> own : arcs) {
            List<Arc> moved = new ArrayList<>(own);
            moved.set(own.size() - 1, own.get(own.size() - 1).to(time));
            copy.add(moved);
        }
        return new Schedule(copy);
    }

    /** This schedule without some arcs, whose time goes to their neighbours. */
    public Schedule without(Predicate<Arc> unwanted) {
        return new Schedule(arcs.stream().map(own -> without(own, unwanted)).toList());
    }

    private static List<Arc> without(List<Arc> own, Predicate<Arc> unwanted) {
        List<Arc> kept = new ArrayList<>();
        for (Arc arc : own.stream().filter(unwanted.negate()).toList()) {
            if (kept.isEmpty()) {
                kept.add(arc.from(0));
                continue;
            }
            Arc previous = kept.remove(kept.size() - 1);
            double meeting = (previous.end() + arc.start()) / 2;
            kept.addAll(
                    previous.regime() == arc.regime()
                            ? List.of(previous.to(arc.end()))
                            : List.of(previous.to(meeting), arc.from(meeting)));
        }
        if (kept.isEmpty()) {
            return own;
        }
        kept.set(
                kept.size() - 1,
                kept.get(kept.size() - 1).to(own.get(own.size() - 1).end()));
        return kept;
    }
}
