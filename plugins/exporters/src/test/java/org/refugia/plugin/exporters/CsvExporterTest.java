package org.refugia.plugin.exporters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.refugia.Selection;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.result.Value;

class CsvExporterTest {
    private final CsvExporter csv = new CsvExporter();

    @Property(seed = "1", tries = 300)
    void everyNumberReadsBackExactly(@ForAll long bits) {
        double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(number));
        String line = Written.by(csv, Table.builder().columns("x").row(number)).substring(2);
        assertThat(Double.valueOf(line)).isEqualTo(Double.valueOf(number));
    }

    @Test
    void writesEveryKindOfCellWhateverTheLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Table.Builder table = Table.builder()
                    .columns("a", "b", "c", "d")
                    .row(1234.5, 3.0, -0.0, Long.MAX_VALUE)
                    .row(null, Double.NEGATIVE_INFINITY, true, "σ, \"net\"");
            assertThat(Written.by(csv, table))
                    .isEqualTo("a,b,c,d\n1234.5,3,-0.0,9223372036854775807\n,-inf,true,\"σ, \"\"net\"\"\"\n");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void formulasStayTextAndNegativeNumbersStayNumbers() {
        Table.Builder table = Table.builder().columns("=1+1", "b", "c").row(" @SUM(A1)", "-2+3", -2.5);
        assertThat(Written.by(csv, table)).isEqualTo("'=1+1,b,c\n' @SUM(A1),'-2+3,-2.5\n");
    }

    @Test
    void aLoneMissingCellIsNoBlankLine() {
        assertThat(Written.by(csv, Table.builder().columns("x").row(Double.NaN)))
                .isEqualTo("x\n\"\"\n");
    }

    @Test
    void takesTheFirstTableAndElseTheValues() {
        Result.Builder result = Result.builder().value("E", 0.5).value("kind", "singular");
        assertThat(Written.by(csv, result.build())).isEqualTo("E,kind\n0.5,singular\n");
        result.table("first", Table.builder().columns("x").row(1).build())
                .table("second", Table.builder().columns("y").row(2).build());
        assertThat(Written.by(csv, result.build())).isEqualTo("x\n1\n");
        assertThat(Written.by(csv, result.build(), Selection.DEFAULT.withTable("second")))
                .isEqualTo("y\n2\n");
        assertThat(Written.by(csv, result.build(), Selection.DEFAULT.withTable("values")))
                .isEqualTo("E,kind\n0.5,singular\n");
    }

    @Test
    void rowsAreWrittenWhileLaterOnesAreUnread() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Iterable<List<Value>> bytesSoFar = () -> IntStream.range(0, 600_000)
                .mapToObj(i -> List.of(Value.from(out.size())))
                .iterator();
        Table table = Table.builder().columns("bytes").build(600_000, bytesSoFar);
        csv.write(Result.builder().table("rows", table).build(), Selection.DEFAULT, out);
        List<String> lines = out.toString("UTF-8").lines().toList();
        assertThat(lines).hasSize(600_001);
        assertThat(Integer.parseInt(lines.get(600_000))).isGreaterThan(out.size() / 3);
    }
}
