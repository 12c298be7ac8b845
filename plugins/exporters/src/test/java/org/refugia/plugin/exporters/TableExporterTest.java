package org.refugia.plugin.exporters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refugia.Selection;
import org.refugia.result.Result;
import org.refugia.result.Table;

class TableExporterTest {
    private final TableExporter text = new TableExporter();

    @Test
    void alignsNumbersAtThePointAndEndsWithTheWarnings() {
        Table table = Table.builder()
                .columns("kind", "x")
                .row("stable", 120.5)
                .row("魚", 0.0123456789)
                .row("none", null)
                .build();
        Result result = Result.builder()
                .value("E", 0.36084712)
                .value("complete", true)
                .table("points", table)
                .warning("look twice")
                .note("sampled")
                .build();
        assertThat(Written.by(text, result)).isEqualTo("""
                E         0.360847
                complete  true

                points:
                kind              x
                ------  -----------
                stable  120.5
                魚        0.0123457
                none              -

                note: sampled
                warning: look twice
                """);
    }

    @Test
    void aLongTableShowsItsEndsUnlessItIsAskedFor() {
        Table.Builder table = Table.builder().columns("t");
        IntStream.range(0, 1000).forEach(i -> table.row(i));
        Result result = Result.builder().table("path", table.build()).build();
        assertThat(Written.by(text, result))
                .hasLineCount(23)
                .contains(" 11\n... 980 more rows; --table path shows them all\n992\n")
                .endsWith("999\n");
        assertThat(Written.by(text, result, Selection.DEFAULT.withTable("path")))
                .hasLineCount(1002);
    }

    @Test
    void aWideTableGoesOnBelowWithItsFirstColumn() {
        List<String> names = IntStream.range(10, 40).mapToObj(i -> "stock" + i).toList();
        String written = Written.by(
                text, Table.builder().columns("t").modelColumns(names).row(7, new double[30]));
        assertThat(written).contains(names);
        assertThat(written.lines()).allMatch(line -> line.length() <= 120);
        assertThat(written.lines().filter(line -> line.startsWith("7"))).hasSize(3);
    }

    @Test
    void closeTimesGetTheDigitsThatTellThemApart() {
        assertThat(Written.by(text, Table.builder().columns("t").row(1990.125).row(1990.126)))
                .contains("1990.125", "1990.126");
    }

    @Test
    void textCannotControlTheTerminal() {
        Result result = Result.builder()
                .value("a", "\033[2Jb\nc")
                .warning("x\007\u202Ey")
                .build();
        assertThat(Written.by(text, result)).isEqualTo("a  \uFFFD[2Jb c\n\nwarning: x\uFFFD\uFFFDy\n");
    }
}
