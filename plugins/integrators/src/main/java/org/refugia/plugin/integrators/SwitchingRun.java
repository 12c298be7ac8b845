package org.refugia.plugin.integrators;

import org.jspecify.annotations.Nullable;
import org.refugia.system.SmoothSystem;
import org.refugia.system.Tolerances;

/** One run that steps explicitly while accuracy limits the steps, and implicitly while stability would. */
final class SwitchingRun {
    /** An explicit step as long as the fastest time scale is no longer following that scale accurately. */
    private static final double STIFF_ABOVE = 1;

    /** An implicit step that an explicit method could take stably has no advantage left. */
    private static final double MILD_BELOW = 2;

    private static final int MILD_STEPS_TO_FORGET = 6;
    private static final int MILD_STEPS_TO_RETURN = 20;

    private final Stepping stepping;
    private final DormandPrinceStepper explicit;
    private @Nullable RadauStepper implicit;
    private int patience = 15;

    SwitchingRun(SmoothSystem system, Tolerances tolerances, Stepping stepping) {
        this.stepping = stepping;
        explicit = new DormandPrinceStepper(system, tolerances);
    }

    void complete(double[] state) {
        explicit.begin(stepping.time(), state);
        while (stepUntilStiff()) {
            RadauStepper radau = implicit == null ? new RadauStepper(explicit.system, explicit.tolerances) : implicit;
            implicit = radau;
            radau.begin(stepping.time(), explicit.state);
            if (!stepUntilMild(radau)) {
                return;
            }
            explicit.begin(stepping.time(), radau.state);
        }
    }

    /** Returns false when the run is over. */
    private boolean stepUntilStiff() {
        // An implicit step costs about n³ and an explicit one about n, so a short remainder is not worth the change.
        double worthwhile = 100 + 0.5 * explicit.size * explicit.size;
        int stiffSteps = 0;
        int mildSteps = 0;
        while (stepping.step(explicit)) {
            if (stepping.stepsLeft() > worthwhile && explicit.stiffness() > STIFF_ABOVE) {
                mildSteps = 0;
                if (++stiffSteps >= patience) {
                    return true;
                }
            } else if (++mildSteps >= MILD_STEPS_TO_FORGET) {
                stiffSteps = 0;
            }
        }
        return false;
    }

    /** Returns false when the run is over. A change that never paid makes the next one wait longer. */
    private boolean stepUntilMild(RadauStepper radau) {
        int mildSteps = 0;
        for (long steps = 1; stepping.step(radau); steps++) {
            mildSteps = radau.stiffness() < MILD_BELOW ? mildSteps + 1 : 0;
            if (mildSteps >= MILD_STEPS_TO_RETURN) {
                patience = steps <= 2L * MILD_STEPS_TO_RETURN ? Math.min(2 * patience, 2000) : patience;
                return true;
            }
        }
        return false;
    }
}
