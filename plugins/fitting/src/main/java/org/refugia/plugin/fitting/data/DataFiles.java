package org.refugia.plugin.fitting.data;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;
import org.refugia.internal.support.io.TextFiles;
import org.refugia.plugin.fitting.data.Grid.Separator;

/** Reads a data file, whose kind is told from its content, not its ending. */
public final class DataFiles {
    private static final int MOST_MEGABYTES = 20;

    private final Reading reading;
    private @Nullable Candidate best;

    /** A second table that has the same wanted columns as the best. */
    private @Nullable Candidate rival;

    /** Why one way of reading the file failed; it is the error if no other finds the columns. */
    private @Nullable InputException setback;

    private DataFiles(Reading reading) {
        this.reading = reading;
    }

    public static DataTable read(Path file, Reading reading) {
        byte[] content = TextFiles.bytes(file, MOST_MEGABYTES);
        DataFiles search = new DataFiles(reading);
        if (startsWith(content, "504b0304")) {
            Workbook.read(file, reading.sheets(), search::consider);
        } else if (startsWith(content, "d0cf11e0")) {
            throw new InputException(
                    file + " is an old or a password-protected Excel file; save it as .xlsx without one, or as CSV");
        } else {
            search.considerText(file.toString(), TextFiles.decode(file.toString(), content));
        }
        return new DataTable(new Body(search.chosen(file.toString()), reading), reading, sha256(content));
    }

    private void considerText(String file, String text) {
        for (Separator separator : TextGrids.separators(text)) {
            try {
                if (best == null || best.matches() < reading.wanted().size()) {
                    consider(TextGrids.split(file, text, separator));
                }
            } catch (InputException e) {
                setback = setback == null ? e : setback;
            }
        }
    }

    private void consider(Grid grid) {
        List<Candidate> candidates = new ArrayList<>(Candidate.in(grid, reading.wanted()));
        // A title can hold the wanted words too, but it has no column of times.
        candidates.sort(Comparator.comparing(each -> each.header().timeColumns().isEmpty()));
        for (Candidate candidate : candidates) {
            Candidate leader = best;
            if (leader == null
                    || Candidate.BY_MERIT.compare(candidate, leader) > 0
                    || isBelowTitle(candidate, leader)) {
                best = candidate;
                rival = null;
            } else if (rival == null && competes(candidate, leader)) {
                rival = candidate;
            }
        }
    }

    /** Whether both lead to the same numbers, and the candidate is the nearer to them and as good. */
    private static boolean isBelowTitle(Candidate candidate, Candidate leader) {
        return candidate.grid() == leader.grid()
                && candidate.index() > leader.index()
                && candidate.matches() > 0
                && candidate.matches() == leader.matches()
                && candidate.header().timeColumns().isEmpty()
                        == leader.header().timeColumns().isEmpty()
                && leader.grid().rows.subList(leader.index() + 1, candidate.index()).stream()
                        .allMatch(row -> row.isComment() || row.words() > row.numbers());
    }

    private static boolean competes(Candidate candidate, Candidate leader) {
        boolean repeatsHeader =
                candidate.grid() == leader.grid() && candidate.header().names.equals(leader.header().names);
        return candidate.matches() > 0
                && candidate.matches() == leader.matches()
                && candidate.grid().separator == leader.grid().separator
                && candidate.header().timeColumns().isEmpty()
                        == leader.header().timeColumns().isEmpty()
                && candidate.header().row.numbers() == 0
                && !repeatsHeader;
    }

    private Candidate chosen(String file) {
        Candidate found = best;
        if (setback != null && (found == null || found.matches() == 0)) {
            throw setback;
        } else if (found == null) {
            throw new InputException(
                    new Place(file, 0),
                    "no table is found: it needs a row of column names, and under it a row of numbers for each time");
        } else if (rival != null) {
            throw rival.grid()
                    .fault(
                            rival.header().row.line(),
                            "this table has the wanted columns, and so has the one at "
                                    + found.grid().place(found.header().row.line())
                                    + (rival.grid() == found.grid() ? "; keep one of them" : "; choose with --sheet"));
        }
        return found;
    }

    private static boolean startsWith(byte[] content, String hex) {
        return content.length >= 4 && HexFormat.of().formatHex(content, 0, 4).equals(hex);
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
