package org.refugia.plugin.spark;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Cluster;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.model.ModelDefinition;
import org.refugia.plugin.spark.wire.Frames;
import org.refugia.plugin.spark.wire.Recipe;

/**
 * Spark as a {@link Cluster}. Spark runs in a process of its own, so its libraries and JVM options never meet the
 * platform's. That process is kept for a while after a job, since the next one often follows at once.
 */
@Component
public final class SparkCluster implements Cluster {
    private static final int IDLE_SECONDS = 60;

    /** A session that waits for a job; {@code key} is the master and the plugins that it was started with. */
    private record Idle(String key, Session session) {}

    private final BundleContext context;
    private final Packer packer;
    private @Nullable Idle idle;

    @Activate
    public SparkCluster(BundleContext context, @Reference ModelFiles files) {
        this.context = context;
        packer = new Packer(context, files);
    }

    @Override
    public void compute(String master, Order order, Receiver receiver) {
        if (!master.matches("local(\\[[\\d*, ]+])?|local-cluster\\[[\\d, ]+]|yarn|[a-z0-9]+://.+")) {
            throw new InputException(
                    "--cluster takes a Spark master such as local[4], spark://HOST:PORT, yarn or k8s://..., not '"
                            + Suggestions.abridge(master) + "'");
        }
        try {
            ModelDefinition model = order.model();
            String text = model.rateCode().isPresent() ? null : packer.text(model);
            byte[] recipe =
                    Recipe.of(order.request(), model.id(), text, order.job()).encode();
            String key = master + packer.fingerprint();
            Session reused = take(key);
            Session session =
                    reused != null ? reused : new Session(Submission.find(context.getBundle()), packer, master);
            try {
                session.compute(new Frames.Order(order.size(), order.grain(), recipe), receiver);
            } catch (RuntimeException | Error e) {
                session.close();
                throw e;
            }
            keep(new Idle(key, session));
        } catch (IOException e) {
            throw new ComputationException("Spark could not be started: " + e.getMessage(), e);
        }
    }

    private synchronized @Nullable Session take(String key) {
        if (idle != null && idle.key.equals(key) && idle.session.isAlive()) {
            Session session = idle.session;
            idle = null;
            return session;
        }
        close();
        return null;
    }

    private synchronized void keep(Idle waiting) {
        close();
        idle = waiting;
        CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS).execute(() -> expire(waiting));
    }

    @SuppressWarnings("ReferenceEquality") // The same session may be idle again, after another job.
    private synchronized void expire(Idle waiting) {
        if (idle == waiting) {
            close();
        }
    }

    @Deactivate
    synchronized void close() {
        if (idle != null) {
            idle.session.close();
            idle = null;
        }
    }
}
