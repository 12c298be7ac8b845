package org.refugia.plugin.fitting.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refugia.plugin.fitting.data.Grid.Separator;

/** Splits text into cells. */
final class TextGrids {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\H++");

    private TextGrids() {}

    /** The separators that occur in a text. */
    static List<Separator> separators(String text) {
        List<Separator> separators = new ArrayList<>();
        for (Separator separator : List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR)) {
            if (text.indexOf(separator.sign) >= 0) {
                separators.add(separator);
            }
        }
        separators.add(Separator.SPACES);
        return separators;
    }

    static Grid split(String file, String text, Separator separator) {
        Grid grid = new Grid(file, "", separator);
        if (separator == Separator.SPACES) {
            splitAtSpaces(text, grid);
        } else {
            splitDelimited(text, grid);
        }
        return grid;
    }

    private static void splitAtSpaces(String text, Grid grid) {
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            List<String> cells = new ArrayList<>();
            Matcher word = WORD.matcher(lines.next());
            while (cells.size() <= Grid.MOST_COLUMNS && word.find()) {
                cells.add(word.group(1) == null ? word.group() : word.group(1));
            }
            grid.add(line, cells);
        }
    }

    private static void splitDelimited(String text, Grid grid) {
        int line = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(grid.separator.sign)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                line = (int) record.getStartingLineNumber();
                List<String> cells = new ArrayList<>();
                for (String field : record.getFields()) {
                    refuseRunawayQuote(field, grid, line);
                    cells.add(unquoted(field));
                }
                grid.add(line, cells);
            }
        } catch (CsvParseException e) {
            throw grid.fault(
                    line + 1, "a line is too long, or has more than the limit of " + Grid.MOST_COLUMNS + " columns");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Quotes that follow a space after the separator are not seen as quotes by the CSV rules. */
    private static String unquoted(String field) {
        String text = field.strip();
        return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    /** A cell may span lines, but one that holds whole rows of numbers has swallowed them. */
    private static void refuseRunawayQuote(String field, Grid grid, int line) {
        if (field.indexOf('\n') >= 0 && field.lines().skip(1).anyMatch(rest -> startsAsRow(rest, grid.separator))) {
            throw grid.fault(line, "a quotation mark opens here and is not closed before the next rows");
        }
    }

    private static boolean startsAsRow(String line, Separator separator) {
        int end = line.indexOf(separator.sign);
        return end > 0 && Spelling.looksNumeric(line.substring(0, end).strip());
    }
}
