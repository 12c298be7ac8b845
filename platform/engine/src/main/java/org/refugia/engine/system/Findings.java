package org.refugia.engine.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.refugia.fault.Fault;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;
import org.refugia.model.ModelDefinition;

/** Collects what is wrong with a definition, each fault at the place that the part was read from. */
public final class Findings {
    private static final int MOST_LISTED = 100;

    private final ModelDefinition model;
    private final List<Fault> faults = new ArrayList<>();

    Findings(ModelDefinition model) {
        this.model = model;
    }

    /** The error for these faults, in the order of their lines. */
    public static InputException error(List<Fault> faults) {
        List<Fault> listed = new ArrayList<>(byLine(faults).subList(0, Math.min(faults.size(), MOST_LISTED)));
        if (faults.size() > MOST_LISTED) {
            listed.add(new Fault("and more; only the first " + MOST_LISTED + " faults are listed", null));
        }
        return new InputException(listed);
    }

    private static List<Fault> byLine(List<Fault> faults) {
        return faults.stream()
                .sorted(Comparator.comparingInt(
                        fault -> fault.place() == null ? 0 : fault.place().line()))
                .toList();
    }

    /** Stops the check once more is wrong than anyone would read. */
    void add(String path, String message) {
        Place place = model.place(path).orElse(null);
        faults.add(new Fault(place == null ? "model " + model.id() + ": " + message : message, place));
        if (faults.size() > MOST_LISTED) {
            throw error(faults);
        }
    }

    boolean isEmpty() {
        return faults.isEmpty();
    }

    void throwIfAny() {
        if (!faults.isEmpty()) {
            throw error(faults);
        }
    }
}
