package org.refugia.internal.support.spi;

import org.refugia.Request;
import org.refugia.model.ModelDefinition;

/** Computes ensembles on other machines. They get no code of the job, but {@linkplain Replay make it} from the request. */
public interface Cluster {
    /**
     * Computes a job, and hands over the results of each range once and in order, on the calling thread.
     *
     * @param master the address of the cluster, as the user gave it
     */
    void compute(String master, Order order, Receiver receiver);

    /**
     * One job of a run.
     *
     * @param job how many jobs the run starts before this one
     * @param size the number of members
     * @param grain the most members of one range
     */
    record Order(Request request, ModelDefinition model, int job, long size, int grain) {}

    /** The run that waits for the results. */
    interface Receiver {
        /** The results of the members from the end of the last range to below {@code to}. */
        void accept(long to, byte[] results);

        /** Called while nothing arrives; it throws if the run is to stop. */
        void checkCancelled();
    }
}
