package org.refugia.engine.trajectory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refugia.engine.trajectory.Sliding.Surface;

/** The discrete part of a trajectory's state: the modes, the states held at their bounds, and any slide. */
final class Regime {
    final Branches branches;
    final double[] modes;

    /**
     * How far each switch's argument may stray from its mode. Right after a change, it keeps the integrator's error
     * from changing the mode straight back.
     */
    final double[] slack;

    final boolean[] held;
    private @Nullable Sliding sliding;

    Regime(Branches branches, int size) {
        this.branches = branches;
        modes = new double[branches.switchCount];
        slack = new double[branches.switchCount];
        held = new boolean[size];
    }

    @Nullable
    Sliding sliding() {
        return sliding;
    }

    List<Surface> surfaces() {
        return sliding == null ? List.of() : sliding.surfaces;
    }

    void slideOn(List<Surface> surfaces) {
        sliding = surfaces.isEmpty() ? null : new Sliding(surfaces, branches, held);
    }

    /** The rates. That of a held state is the one it would have if it were let go. */
    void rates(double time, double[] state, double[] rates) {
        if (sliding == null) {
            branches.rates(time, state, modes, rates);
        } else {
            sliding.rates(time, state, modes, rates);
        }
    }

    /** Whether a switch may keep its mode at this value of its argument. */
    boolean keeps(int index, double argument) {
        return (sliding != null && sliding.involved.get(index))
                || branches.equations.switches.get(index).allows(modes[index], argument, slack[index]);
    }

    boolean keepsModes(double time, double[] state) {
        double[] arguments = branches.arguments(time, state, modes);
        for (int k = 0; k < modes.length; k++) {
            if (!keeps(k, arguments[k])) {
                return false;
            }
        }
        return true;
    }

    /** Takes the slack from each switch whose argument has moved clear of its surface. */
    void tighten(double time, double[] state) {
        double[] arguments = null;
        for (int k = 0; k < modes.length; k++) {
            if (slack[k] > 0) {
                arguments = arguments == null ? branches.arguments(time, state, modes) : arguments;
                Switch each = branches.equations.switches.get(k);
                if (each.mode(arguments[k] - slack[k]) == each.mode(arguments[k] + slack[k])) {
                    slack[k] = 0;
                }
            }
        }
    }
}
