package org.refugia.plugin.exporters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refugia.result.Result;
import org.refugia.result.Table;

class LatexExporterTest {
    private final LatexExporter latex = new LatexExporter();

    @Test
    void typesetsNumbersAndGreekAndEscapesTheRest() {
        Table.Builder table = Table.builder()
                .columns("about", "σ_1")
                .row("[a] \\input{b} 5% & $", -1.5e-7)
                .row(null, Double.POSITIVE_INFINITY);
        assertThat(Written.by(latex, table)).endsWith("""
                \\begin{tabular}{lr}
                \\toprule
                about & $\\sigma$\\_1 \\\\
                \\midrule
                {[}a] \\textbackslash{}input\\{b\\} 5\\% \\& \\$ & $-1.5 \\times 10^{-7}$ \\\\
                -- & $\\infty$ \\\\
                \\bottomrule
                \\end{tabular}
                """);
    }

    @Test
    void aWarningCannotLeaveItsComment() {
        String written =
                Written.by(latex, Result.builder().warning("a\n\\input{b}").build());
        assertThat(written.lines()).hasSize(2).allMatch(line -> line.startsWith("%"));
    }

    @Test
    void aLongTableBreaksAcrossPages() {
        Table.Builder table = Table.builder().columns("t");
        IntStream.range(0, 100).forEach(i -> table.row(i));
        assertThat(Written.by(latex, table)).contains("\\begin{longtable}{r}", "\\endhead", "$99$");
    }
}
