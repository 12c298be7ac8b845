package org.refugia.engine.trajectory;

/** Notices when many moves together have hardly advanced the time, long before the step limit would. */
final class Headway {
    private final Course course;
    private final int window;
    private final double leastShare;
    private int moves;
    private double windowStart;

    /** Each {@code window} moves must cover at least {@code leastShare} of the time that has passed. */
    Headway(Course course, int window, double leastShare) {
        this.course = course;
        this.window = window;
        this.leastShare = leastShare;
        windowStart = course.from;
    }

    /** Counts a move, and tells whether it ends a window without headway. */
    boolean isStuck() {
        if (++moves < window) {
            return false;
        }
        double covered = course.time - windowStart;
        moves = 0;
        windowStart = course.time;
        return covered <= leastShare * (course.time - course.from);
    }
}
