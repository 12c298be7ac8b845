package org.refugia.plugin.fitting.data;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;

/** Knows which of a workbook's styles show a date. A date is saved as a count of days, which no user means. */
final class DateStyles implements XmlParts.Visitor {
    private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("[ymdhYMDH]");
    private static final int LONGEST_FORMAT = 255;

    private final Set<String> dateFormats = new HashSet<>();
    private final BitSet dateStyles = new BitSet();
    private boolean inCellStyles;
    private int count;

    @Override
    public void visit(String element, XMLStreamReader xml) {
        String format = XmlParts.attribute(xml, "numFmtId");
        switch (element) {
            case "cellXfs", "cellStyleXfs" -> inCellStyles = element.equals("cellXfs");
            case "numFmt" -> {
                String code = XmlParts.attribute(xml, "formatCode");
                if (code.length() <= LONGEST_FORMAT
                        && DATE_PART
                                .matcher(LITERAL.matcher(code).replaceAll(""))
                                .find()) {
                    dateFormats.add(format);
                }
            }
            case "xf" -> {
                if (inCellStyles) {
                    dateStyles.set(
                            count++,
                            dateFormats.contains(format)
                                    || BUILT_IN.matcher(format).matches());
                }
            }
            default -> {}
        }
    }

    boolean showsDate(int style) {
        return style >= 0 && dateStyles.get(style);
    }
}
