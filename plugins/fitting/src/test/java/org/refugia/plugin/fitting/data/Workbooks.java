package org.refugia.plugin.fitting.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes small workbooks. */
final class Workbooks {
    static final String SHEET = """
            <worksheet><sheetData>
            <row r="1"><c r="B1" t="inlineStr"><is><t>Cod</t></is></c></row>
            <row r="3"><c r="B3" t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="E3" t="str"><v>Index</v></c></row>
            <row><c r="B4"><v>1990</v></c><c s="2"><v>1234.5</v></c><c r="E4"><v>1.125</v></c></row>
            <row><c r="B5"><f>B4+1</f><v>1991</v></c><c t="str"><v>20</v></c><c r="E5" t="e"><v>#N/A</v></c></row>
            <row><c r="B6"><v>1992</v></c><c><v>5E-1</v></c><c r="E6"><v>-3</v></c><c r="XFD6" s="1"/></row>
            </sheetData></worksheet>""";

    private Workbooks() {}

    static byte[] of(String firstSheet, String secondSheet) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheet name='One' r:id='a'/><sheet name='Two' r:id='b'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<r><Relationship Id='a' Target='one.xml'/><Relationship Id='b' Target='/xl/two.xml'/></r>",
                "xl/sharedStrings.xml",
                "<sst><si><t>Year</t><rPh><t>nen</t></rPh></si><si><r><t>Cat</t></r> <r><t>ch</t></r></si></sst>",
                "xl/styles.xml",
                "<s><numFmt numFmtId='164' formatCode='0.0&quot; days&quot;'/>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></s>",
                "xl/one.xml",
                firstSheet,
                "xl/two.xml",
                secondSheet);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
