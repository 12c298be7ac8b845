package org.refugia.plugin.dynamics.proof;

/** A place that the proof could not decide, and the reason. */
public record Gap(Reason reason, double[] place) {
    /** Why a tiny box could be neither excluded nor shown to hold exactly one root. */
    public enum Reason {
        UNDEFINED("the equations are undefined"),
        NOT_SMOOTH("the equations jump or have an infinite slope"),
        SINGULAR("the Jacobian is singular (a bifurcation point, or a line of equilibria)"),
        ON_SWITCH("a root lies within rounding of a switch");

        private final String text;

        Reason(String text) {
            this.text = text;
        }

        /** A clause for messages. */
        public String text() {
            return text;
        }
    }
}
