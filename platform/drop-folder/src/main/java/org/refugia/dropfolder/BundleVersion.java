package org.refugia.dropfolder;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.refugia.internal.support.log.Trace;

/** An installed bundle. It is started and stopped on threads of its own, since either may never return. */
final class BundleVersion implements Version {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Bundle bundle;
    private final FrameworkWiring wiring;
    private final StartCheck check;
    private final Thread starter;
    private long startedAt;
    private int unresolvedLooks;
    private volatile Status status = Status.STARTING;

    BundleVersion(Bundle bundle, FrameworkWiring wiring, StartCheck check) {
        this.bundle = bundle;
        this.wiring = wiring;
        this.check = check;
        starter = daemon("start", () -> status = start());
    }

    @Override
    public Status advance() {
        if (starter.getState() == Thread.State.NEW) {
            startedAt = System.nanoTime();
            starter.start();
        }
        Status now = status;
        if (now.state() == State.STARTING && System.nanoTime() - startedAt > PATIENCE.toNanos()) {
            return new Status(
                    State.OVERDUE,
                    "it has not finished starting after " + PATIENCE.toSeconds()
                            + " s: its activator or one of its components hangs");
        }
        return now.state() == State.RUNNING ? whileRunning() : now;
    }

    private Status start() {
        try {
            if (!wiring.resolveBundles(Set.of(bundle))) {
                List<String> needs = Needs.unmet(bundle, wiring);
                if (!needs.isEmpty()) {
                    return new Status(State.LACKING, String.join("; ", needs));
                }
            }
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            }
            List<String> defects = check.defects(bundle);
            return defects.isEmpty() ? Status.RUNNING : new Status(State.FAILED, String.join("; ", defects));
        } catch (BundleException | RuntimeException | LinkageError e) {
            Trace.failure(BundleVersion.class, "starting " + bundle.getLocation(), e);
            return bundle.getState() == Bundle.INSTALLED
                    ? new Status(State.LACKING, "its imports cannot be met: " + e.getMessage())
                    : new Status(State.FAILED, "its activator failed: " + Causes.root(e));
        }
    }

    /** A bundle that the user stops in the shell stays stopped. One whose library has gone is unresolved for good. */
    private Status whileRunning() {
        int state = bundle.getState();
        // A refresh passes through the same state, but not for long.
        unresolvedLooks = state == Bundle.INSTALLED ? unresolvedLooks + 1 : 0;
        if (state == Bundle.UNINSTALLED) {
            return new Status(State.FAILED, "it was uninstalled; copy it here again to load it");
        } else if (unresolvedLooks > 2) {
            return new Status(State.LACKING, String.join("; ", Needs.unmet(bundle, wiring)));
        }
        return state == Bundle.ACTIVE
                ? new Status(State.RUNNING, String.join("; ", check.waits(bundle)))
                : Status.RUNNING;
    }

    @Override
    public void withdraw() {
        // A framework that is stopping stops its bundles itself.
        if (wiring.getBundle().getState() == Bundle.STOPPING) {
            return;
        }
        starter.interrupt();
        daemon("stop", this::remove).start();
    }

    private void remove() {
        try {
            starter.join();
            uninstall(bundle, wiring);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The refresh frees the class loader, and wires the bundles that used it to what is left. */
    static void uninstall(Bundle bundle, FrameworkWiring wiring) {
        try {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
            wiring.refreshBundles(Set.of(bundle));
        } catch (BundleException | IllegalStateException e) {
            Trace.failure(BundleVersion.class, "removing " + bundle.getLocation(), e);
        }
    }

    private Thread daemon(String job, Runnable work) {
        Thread thread = new Thread(work, "refugia-" + job + "-" + bundle.getSymbolicName());
        thread.setDaemon(true);
        return thread;
    }
}
