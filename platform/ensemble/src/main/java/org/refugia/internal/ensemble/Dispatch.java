package org.refugia.internal.ensemble;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.ObjLongConsumer;
import org.refugia.Analysis;
import org.refugia.Request;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Cluster;
import org.refugia.internal.support.spi.Replay;
import org.refugia.internal.support.spi.Requested;

/** Sends a job to a cluster, and on the cluster's machines hands the same job over to be computed. */
final class Dispatch {
    private static final Map<Analysis, Integer> JOBS_STARTED = Collections.synchronizedMap(new WeakHashMap<>());

    private Dispatch() {}

    /**
     * Whether the job has been dealt with. That of an inner analyzer never is: it is a part of its caller's job.
     *
     * @param consumer gets each range's results, and the member after its last
     */
    static <R extends Serializable> boolean tryCluster(Analysis analysis, Job<R> job, ObjLongConsumer<R> consumer) {
        Optional<String> master = analysis.find(EnsembleOptions.CLUSTER);
        if (master.isEmpty()
                || !(analysis instanceof Requested requested)
                || requested.request().isEmpty()) {
            return false;
        }
        int number = JOBS_STARTED.merge(analysis, 1, Integer::sum) - 1;
        if (Replay.intercepts(number, () -> (from, to) -> encode(job.compute(from, to)))) {
            return true;
        }
        Request request = requested.request().get();
        Cluster cluster = requested
                .cluster()
                .orElseThrow(
                        () -> new InputException(
                                "--cluster needs the optional Spark module; to add it, run plugins/spark/install in Refugia's sources"));
        cluster.compute(
                master.get(),
                new Cluster.Order(request, analysis.system().definition(), number, job.size(), job.grain()),
                new Cluster.Receiver() {
                    @Override
                    public void accept(long to, byte[] results) {
                        consumer.accept(decode(job, results), to);
                    }

                    @Override
                    public void checkCancelled() {
                        analysis.checkCancelled();
                    }
                });
        return true;
    }

    private static byte[] encode(Serializable results) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(results);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    // The bytes were written by encode, from the results of the same job.
    @SuppressWarnings("unchecked")
    private static <R extends Serializable> R decode(Job<R> job, byte[] results) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(results)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                return Class.forName(type.getName(), false, job.getClass().getClassLoader());
            }
        }) {
            in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("org.refugia.**;java.lang.*;java.util.*;!*"));
            return (R) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new ComputationException("the cluster's results cannot be read: " + e, e);
        }
    }
}
