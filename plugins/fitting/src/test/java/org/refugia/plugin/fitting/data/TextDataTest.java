package org.refugia.plugin.fitting.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.fault.InputException;
import org.refugia.plugin.fitting.data.Series.Entry;

class TextDataTest {
    private static final Reading WANTED = Reading.of("catch", "index");

    @TempDir
    Path folder;

    static void isTheSample(DataTable table) {
        assertThat(table.series("catch").orElseThrow().entries())
                .extracting(Entry::time, Entry::value)
                .containsExactly(tuple(1990.0, 1234.5), tuple(1991.0, 20.0), tuple(1992.0, 0.5));
        assertThat(table.series("index").orElseThrow().entries())
                .extracting(Entry::value)
                .containsExactly(1.125, Double.NaN, -3.0);
    }

    private DataTable read(byte[] content, Reading reading) throws IOException {
        return DataFiles.read(Files.write(folder.resolve("data.csv"), content), reading);
    }

    private DataTable read(String text) throws IOException {
        return read(text.getBytes(UTF_8), WANTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,catch,index\n1990,1234.5,1.125\n1991,20,\n1992,0.5,-3",
                "\uFEFFYEAR , Catch (t) , INDEX,\r\n1990, 1234.5, 1.125,\r\n1991, 20, NA,\r\n1992, .5, −3,\r\n,,,\r\n",
                "sep=;\nJahr;catch;index\n1990;1.234,5;1,125\n1991;20;#NV\n1992;0,5;-3\nSumme;1255;-2\n",
                "year;catch;index\n1990;1\u00A0234,5;1,125\n1991;20;-\n1992;5,0E-1;-3",
                "\"year\",\"catch\",\"index\"\n\"1990\",\"1,234.5\",\"1.125\"\n1991,20\n1992,0.5,-3",
                "year\tcatch\tindex\tremark\n1990\t1234.5\t1.125\tnew gear, at last\n1991\t20\t\t\n1992\t0.5\t-3\t",
                "year\tcatch   index\n1990\t1234.5\t1.125\n1991\t20\tNA\n1992\t0.5\t-3",
                "# survey\n# year catch index\n  1990 1.2345D3 1.125\n# no trip\n  1991 20 .\n\n  1992 0.5 -3\nSource: FAO 2020",
                "\"year\" \"catch\" \"index\"\n\"1\" 1990 1234.5 1.125\n\"2\" 1991 20 NA\n\"3\" 1992 0.5 -3",
                ",year,catch,index\n0,1990,1234.5,1.125\n1,1991,20,\n2,1992,0.5,-3",
                "year catch (t) index [kg/h]\n1990\u00A01234.5\u00A01.125\n1991 20 NA\n1992 0.5 -3",
                "index,catch,year\n1.125,1234.5,1990\n,20,1991\n-3,0.5,1992",
                "| year | catch | index |\n|---|---|---|\n|1990|1234.5|1.125|\n|1991|20||\n|1992|0.5|-3|",
                "Annual catch and index\n\nyear catch index\n1990 1234.5 1.125\n1991 20 NA\n1992 0.5 -3",
                "year,catch,index\n,t,kg/h\n1990,1234.5,1.125\nyear,catch,index\n1991,20,\n1992,0.5,-3\n\n1,provisional",
                "Cod,,\nYEARS,,\n3,,\n,,\nYEARS,catch,index \n1990,1234.5,1.125\n1991,20,NA \n1992,0.5,-3\n,,\nBIOLOGY,,\n"
                        + "80, oldest age, a plus group\n0.2, mortality,"
            })
    void readsTheSameTableInEverySpelling(String text) throws IOException {
        isTheSample(read(text));
    }

    @Test
    void readsOtherEncodings() throws IOException {
        String text = "Pêche côtière\r\nAnnée\tcatch\tindex\r\n1990\t1234,5\t1,125\r\n1991\t20\t\r\n1992\t0,5\t–3\r\n";
        for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
            DataTable table = read(text.getBytes(charset), WANTED);
            isTheSample(table);
            assertThat(table.isTimeGuessed()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "year,catch,index/1990,1,2/1991,about 3,4§3§not a number",
                "year,catch,index/1990,1,2/199O,3,4§3§199O",
                "year,catch,index/1990,1,2/,3,4/1992,5,6§3§no 'year'",
                "year,catch,index/1990,1,2/new survey/1992,5,6§3§interrupts",
                "year,catch,index/1990,1,234.5,2§2§4 cells under 3 names",
                "year catch index/1990 1 2/1991 3§3§write a gap as NA",
                "year;catch;index/1990;1.234;2§2§--decimal",
                "year;catch;index/1990;1,5;2/1991;2,5;2/1992;1.5;2§4§decimal comma",
                "year,catch,index/1990,12¹,2§2§not a number",
                "year,catch,index/1990,1e999,2§2§not a number",
                "date,catch,index/2020-01-31,1,2§2§dates",
                "year,catch,index,note/1990,1,2,\"odd/1991,3,4,§2§quotation mark",
                "year,CATCH,Catch,index/1990,1,2,3§1§both answer",
                "year,catch,index/1990,1,2//year,index,catch/1990,3,4§4§keep one",
                "catch,index/1,2§1§--time"
            })
    void namesTheLineOfWhatIsAmbiguousOrWrong(String text, int line, String words) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')).series("catch"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("data.csv:" + line + ":", words);
    }

    @Test
    void theUserCanNameTheTimeAndTheDecimalMark() throws IOException {
        Reading reading = new Reading(List.of("catch"), List.of("age"), List.of(), Optional.of(','));
        assertThat(read("year;age;catch\n1990;3;1.234".getBytes(UTF_8), reading)
                        .series("catch")
                        .orElseThrow()
                        .entries())
                .extracting(Entry::time, Entry::value)
                .containsExactly(tuple(3.0, 1234.0));
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThatThrownBy(() -> read("t,catch,index\n" + "1,2,3\n".repeat(100_001)))
                .hasMessageContaining("limit of 100000 rows");
        assertThatThrownBy(() -> read("t,catch,index" + ",x".repeat(50_000) + "\n1,2,3"))
                .hasMessageContaining("limit of 1000 columns");
    }
}
