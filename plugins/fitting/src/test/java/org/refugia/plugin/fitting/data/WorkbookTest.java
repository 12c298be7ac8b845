package org.refugia.plugin.fitting.data;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.refugia.plugin.fitting.data.Workbooks.SHEET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.fault.InputException;

class WorkbookTest {
    private static final String EMPTY = "<worksheet/>";

    @TempDir
    Path folder;

    private DataTable read(String first, String second, String... sheets) throws IOException {
        Reading reading = new Reading(List.of("catch", "index"), List.of(), List.of(sheets), Optional.empty());
        return DataFiles.read(Files.write(folder.resolve("data.xlsx"), Workbooks.of(first, second)), reading);
    }

    private void refuses(String sheet, String... words) {
        assertThatThrownBy(() -> read(sheet, EMPTY).series("catch"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void findsTheSheetWithTheColumns() throws IOException {
        TextDataTest.isTheSample(read(EMPTY, SHEET));
    }

    @Test
    void asksWhichOfTwoSheetsIsMeant() throws IOException {
        String other = SHEET.replace("1234.5", "7");
        assertThatThrownBy(() -> read(other, SHEET)).hasMessageContainingAll("[One]:3", "[Two]:3", "--sheet");
        TextDataTest.isTheSample(read(other, SHEET, "two"));
    }

    @Test
    void takesNeitherADateNorAnUnsavedFormulaForANumber() {
        refuses(SHEET.replace("r=\"B4\"", "r=\"B4\" s=\"1\""), "[One]:4", "a date");
        refuses(SHEET.replace("<v>5E-1</v>", "<f>1/2</f><v/>"), "[One]:6", "formula");
    }

    @Test
    void refusesAPartThatUnpacksWithoutEnd() {
        refuses(SHEET.replace("<sheetData>", "<sheetData>" + " ".repeat(8 << 20)), "unpacks to more than the limit");
    }

    @Test
    void expandsNoEntity() {
        refuses("<!DOCTYPE w [<!ENTITY e '1990'>]>" + SHEET.replace("1990", "&e;"), "damaged");
    }
}
