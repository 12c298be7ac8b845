package org.refugia.dropfolder;

/** One version of a dropped file, in the platform beside any other version of that file. */
interface Version {
    /** Starts it at the first call, without waiting, and tells how it stands. */
    Status advance();

    /** Takes it out of the platform, without waiting. */
    void withdraw();

    enum State {
        STARTING,
        /** Still starting, after longer than anyone should wait. */
        OVERDUE,
        RUNNING,
        /** It needs what no bundle provides, and may work when another comes. */
        LACKING,
        FAILED
    }

    /**
     * How a version stands.
     *
     * @param remark the cause of a failure, or what a running version still waits for; otherwise empty
     */
    record Status(State state, String remark) {
        static final Status STARTING = new Status(State.STARTING, "");
        static final Status RUNNING = new Status(State.RUNNING, "");
    }
}
