package org.refugia.plugin.figures.reproduce;

import java.util.Locale;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.study.Verdict;

/** Verdicts as readers see them. */
final class Verdicts {
    /** Stands in place of a verdict where the check itself broke down. */
    static final String NOT_COMPUTED = "not computed";

    private Verdicts() {}

    static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static Tag badge(String word, String text) {
        return Tag.of("span", text).styled("verdict " + word.replace(' ', '-'));
    }

    static Tag counts(StudyRun run) {
        Tag counts = Tag.of("p").styled("counts");
        for (Verdict verdict : Verdict.values()) {
            counts.add(badge(word(verdict), run.count(verdict) + " " + word(verdict)))
                    .text(" ");
        }
        if (!run.failures().isEmpty()) {
            counts.add(badge(NOT_COMPUTED, run.failures().size() + " " + NOT_COMPUTED));
        }
        return counts;
    }

    static Tag key() {
        return Tag.of(
                        "p",
                        "Every verdict is computed in this run, from the model's equations. A printed number is"
                                + " reproduced if it agrees to its last digit, rounded or cut off, and close if it is within 1%"
                                + " or one unit of that digit. A claim cannot be checked if the paper does not give what a check"
                                + " needs.")
                .styled("note");
    }
}
