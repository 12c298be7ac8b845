package org.refugia.plugin.bifurcation.equilibrium;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.continuation.CurvePath;
import org.refugia.internal.numerics.continuation.CurvePath.End;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.StateSpace;

/** Puts into words what a search for branches could not do, and what a reader should know of its findings. */
final class Remarks {
    private final Family family;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<double[]> singular = new ArrayList<>();

    Remarks(Family family) {
        this.family = family;
    }

    void ends(CurvePath path) {
        end(path.first(), path.points().get(0).values());
        end(path.last(), path.points().get(path.points().size() - 1).values());
    }

    void line(CurvePath path) {
        notes.add("at " + where(path.points().get(0).values()) + " there is a line of equilibria, which is not listed");
    }

    void singular(double[] equilibrium) {
        singular.add(equilibrium);
    }

    void tooManyBranches(int limit) {
        warnings.add("only the first " + limit + " branches were followed; narrow the range or give the states a max");
    }

    void point(Bifurcation point) {
        if (point.evidence() == Bifurcation.Evidence.UNDEFINED || point.evidence() == Bifurcation.Evidence.END) {
            notes.add("the equations have no derivative at the branch point at " + where(point.point())
                    + "; it is the limit of the branches that reach it");
        }
    }

    /** A single value with a singular equilibrium is a bifurcation that was hit by chance; several are not. */
    List<String> warnings(List<CurvePath> paths) {
        List<String> all = new ArrayList<>(warnings);
        List<double[]> lost = singular.stream()
                .filter(point -> family.spectrum(point).isPresent() && !family.atEdge(point))
                .filter(point -> paths.stream().noneMatch(path -> path.contains(point)))
                .toList();
        if (lost.stream().map(this::where).distinct().count() > 2) {
            all.add("equilibria such as " + state(lost.get(0)) + " at " + where(lost.get(0))
                    + " are singular and were not followed; if the model conserves a total, eliminate one state by it");
        }
        return all;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    private void end(End end, double[] point) {
        StateSpace space = family.space();
        if (end == End.EXHAUSTED) {
            warnings.add("a branch was given up at " + where(point) + " after too many steps; narrow the range");
        } else if (family.atEdge(point) || end == End.CLOSED) {
            return;
        } else if (end == End.STALLED
                && IntStream.range(0, family.states()).noneMatch(i -> space.nearBound(i, point, 1e-6))) {
            warnings.add("a branch could not be followed beyond " + where(point) + ", " + state(point)
                    + "; the equations may be undefined or discontinuous there");
        } else if (space.far(point)) {
            notes.add("a branch grows without bound near " + where(point));
        }
        for (int i = 0; i < family.states(); i++) {
            if (point[i] > space.upper()[i]) {
                notes.add("a branch is cut where "
                        + family.system().stateNames().get(i) + " passes its max, " + Numbers.brief(space.upper()[i]));
            }
        }
    }

    private String where(double[] point) {
        return family.range().describe(family.snap(point)[family.states()]);
    }

    private String state(double[] point) {
        return IntStream.range(0, family.states())
                .mapToObj(i -> family.system().stateNames().get(i) + " = " + Numbers.brief(point[i]))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
