package org.refugia.dropfolder;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refugia.dropfolder.Version.State;
import org.refugia.dropfolder.Version.Status;
import org.refugia.fault.InputException;
import org.refugia.internal.support.log.Trace;
import org.refugia.internal.support.spi.LoadReport.Problem;

/**
 * One file through its changes. A new version starts beside the working one, which goes only when the new one runs; so
 * an update leaves no gap, and a broken one does no harm.
 */
final class DroppedFile {
    private final Path path;
    private final Loader loader;
    private String seen = Listing.ABSENT;
    private String loaded = Listing.ABSENT;
    private @Nullable Version working;
    private @Nullable Version candidate;

    /** Of the newest version. */
    private Status status = Status.RUNNING;

    private boolean retrying;

    DroppedFile(Path path, Loader loader) {
        this.path = path;
        this.loader = loader;
    }

    /**
     * Acts on a change once the file has stood still for two looks, so a copy in progress, or an editor that saves by
     * renaming, causes no stir.
     */
    void observe(String stamp, boolean atOnce, boolean bundlesChanged) {
        boolean still = atOnce || stamp.equals(seen);
        seen = stamp;
        boolean changed = !stamp.equals(loaded);
        if (!still || !(changed || (bundlesChanged && candidate == null && status.state() == State.LACKING))) {
            return;
        }
        loaded = stamp;
        retrying = !changed;
        if (stamp.equals(Listing.ABSENT)) {
            withdraw();
        } else {
            load();
        }
    }

    private void load() {
        // A version that has started since the last look is the one to fall back on.
        advance();
        dropCandidate();
        try {
            candidate = loader.load(path);
        } catch (InputException e) {
            status = new Status(State.FAILED, e.getMessage());
        } catch (RuntimeException | LinkageError e) {
            Trace.failure(DroppedFile.class, "loading " + path, e);
            status = new Status(State.FAILED, e.toString());
        }
    }

    void advance() {
        if (candidate != null) {
            follow(candidate);
        } else if (working != null) {
            Status now = working.advance();
            if (now.state() != State.RUNNING) {
                dropWorking();
                status = now;
            } else if (status.state() == State.RUNNING) {
                status = now;
            }
        }
    }

    private void follow(Version newest) {
        Status now = newest.advance();
        // A failure that stands through another try has been reported already.
        status = retrying && now.state() == State.STARTING ? status : now;
        if (now.state() == State.RUNNING) {
            dropWorking();
            working = newest;
            candidate = null;
        } else if (now.state() == State.FAILED || now.state() == State.LACKING) {
            dropCandidate();
        }
    }

    void withdraw() {
        dropCandidate();
        dropWorking();
        status = Status.RUNNING;
    }

    private void dropCandidate() {
        if (candidate != null) {
            candidate.withdraw();
            candidate = null;
        }
    }

    private void dropWorking() {
        if (working != null) {
            working.withdraw();
            working = null;
        }
    }

    boolean isStarting() {
        return status.state() == State.STARTING;
    }

    boolean isGone() {
        return seen.equals(Listing.ABSENT) && loaded.equals(Listing.ABSENT);
    }

    Optional<Problem> problem() {
        if (status.remark().isEmpty()) {
            return Optional.empty();
        }
        String outcome = status.state() == State.RUNNING
                ? ""
                : working == null ? "not loaded: " : "not updated, and the earlier version stays in use: ";
        return Optional.of(new Problem(path.toString(), outcome + status.remark()));
    }
}
