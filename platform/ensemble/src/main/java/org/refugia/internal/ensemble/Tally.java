package org.refugia.internal.ensemble;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.refugia.result.Result;

/** Sums up the remarks on an ensemble's members, so that a million alike make one warning. */
public final class Tally {
    private static final class Count {
        private long members;
        private long latest = -1;
        private @Nullable String example;
    }

    private final String plural;
    private final Count failed = new Count();
    private final Count warned = new Count();
    private final Map<String, Count> methods = new LinkedHashMap<>();
    private long total;

    public Tally() {
        this("runs");
    }

    /** Calls the members by this plural noun. */
    public Tally(String plural) {
        this.plural = plural;
    }

    public void add(Batch batch) {
        add(batch.count(), batch.remarks(), member -> "");
    }

    /**
     * Counts more members.
     *
     * @param describe tells a user which member is meant, or gives nothing
     */
    public void add(int members, List<Remark> remarks, LongFunction<String> describe) {
        total += members;
        for (Remark remark : remarks) {
            Count count = switch (remark.kind()) {
                case FAILURE -> failed;
                case WARNING -> warned;
                case METHOD -> methods.computeIfAbsent(remark.text(), text -> new Count());
            };
            if (count.latest != remark.member()) {
                count.latest = remark.member();
                count.members++;
            }
            if (count.example == null) {
                String which = describe.apply(remark.member());
                count.example = (which.isEmpty() ? "" : " (" + which + ")") + ": " + remark.text();
            }
        }
        failed.latest = -1;
        warned.latest = -1;
        methods.values().forEach(count -> count.latest = -1);
    }

    public long failures() {
        return failed.members;
    }

    /** How many members failed, and why the first did. */
    public Optional<String> failure() {
        return summary(failed, " failed");
    }

    public void report(Result.Builder result) {
        failure().ifPresent(result::warning);
        summary(warned, " gave a warning").ifPresent(result::warning);
        methods.forEach((method, count) -> result.note(share(count) + " " + method));
    }

    private Optional<String> summary(Count count, String verb) {
        return Optional.ofNullable(count.example)
                .map(example -> share(count) + verb + (count.members > 1 ? "; the first" : "") + example);
    }

    private String share(Count count) {
        return count.members + " of " + total + " " + plural;
    }
}
