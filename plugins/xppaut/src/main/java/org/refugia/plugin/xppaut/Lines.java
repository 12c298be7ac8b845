package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.refugia.fault.Place;

/**
 * The statements of a file, with continued lines joined, up to {@code done}.
 *
 * @param title the comment that opens the file, if one does
 */
record Lines(String title, List<Line> statements) {
    private static final Pattern DONE = Pattern.compile("(?i)d(one|on|o)?+( ++[^=('].*+)?+");

    static Lines of(String file, String text) {
        List<String> physical = plain(text).lines().toList();
        List<Line> statements = new ArrayList<>();
        String title = "";
        int next = 0;
        while (next < physical.size()) {
            Place place = new Place(file, next + 1);
            StringBuilder joined = new StringBuilder();
            String part = physical.get(next++).stripTrailing();
            // XPPAUT continues a comment, too, after a backslash.
            while (part.endsWith("\\")) {
                joined.append(part, 0, part.length() - 1);
                part = next < physical.size() ? physical.get(next++).stripTrailing() : "";
            }
            Line line = new Line(place, joined.append(part).toString().strip());
            if (line.text().startsWith("#include")) {
                throw line.unsupported("#include is");
            } else if (line.text().startsWith("#") || line.text().startsWith("\"")) {
                title = title.isEmpty() && statements.isEmpty() ? line.text().replaceFirst("^[#\"\\s]++", "") : title;
            } else if (DONE.matcher(line.text()).matches()) {
                break;
            } else if (!line.text().isEmpty()) {
                statements.add(line.with(withoutComment(line.text())));
            }
        }
        return new Lines(title, statements);
    }

    /** Within braces, # is the convolution of a Volterra term. */
    private static String withoutComment(String text) {
        int start = text.indexOf('#', text.lastIndexOf('}') + 1);
        return start < 0 ? text : text.substring(0, start);
    }

    /** The signs that a PDF or a word processor puts in place of the typed ones. */
    private static String plain(String text) {
        return text.replaceAll("[\u2212\u2010-\u2014]", "-")
                .replaceAll("[×·⋅∗]", "*")
                .replaceAll("[‘’′]", "'")
                .replaceAll("[“”]", "\"")
                .replaceAll("[\u200B-\u200D\u2060]", "")
                .replaceAll("\\h", " ");
    }
}
