package org.refugia.internal.ensemble;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something to be said of one member. */
public record Remark(long member, Kind kind, String text) implements Serializable {
    /** What a remark means for the member's numbers. */
    public enum Kind {
        /** It has none; the text says why. */
        FAILURE,
        /** They come with the warning in the text. */
        WARNING,
        /** They were computed as the text says, which is one of a few fixed phrases. */
        METHOD
    }

    /** For each of {@code count} members from {@code first} on: its failure, or else its first warning, or else null. */
    public static @Nullable Remark[] troubles(List<Remark> remarks, long first, int count) {
        Remark[] troubles = new Remark[count];
        for (Remark remark : remarks) {
            int row = (int) (remark.member - first);
            if (remark.kind == Kind.FAILURE || (remark.kind == Kind.WARNING && troubles[row] == null)) {
                troubles[row] = remark;
            }
        }
        return troubles;
    }
}
