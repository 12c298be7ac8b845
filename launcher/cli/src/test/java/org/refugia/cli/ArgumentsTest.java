package org.refugia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    @RegisterExtension
    final Probes probes = new Probes();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo pond                                     | 1    | 3",
                "echo --shift -1.5 pond                        | -0.5 | 3",
                "echo pond --shift=-2e0 --set=r=4              | 2    | 3",
                "echo pond --set r=7 --set r=8 --initial x=0.5 | 8    | 0.5",
                "--verbose echo pond --preset cold             | 0.25 | 3",
                "echo pond --format json                       | 1    | 3",
                "outer pond --shift 2 --of echo                | 3    | 3",
                "outer pond --of=echo --of-shift -3            | -2   | 3"
            })
    void valuesReachTheAnalyzer(String line, double r, double x) {
        Terminal run = Terminal.run(line + " --format csv");
        assertThat(run.err()).isEmpty();
        String[] cells = run.out().lines().toList().get(1).split(",", -1);
        assertThat(Double.parseDouble(cells[0])).isEqualTo(r);
        assertThat(Double.parseDouble(cells[1])).isEqualTo(x);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ecko pond                        | did you mean 'echo'",
                "echo pnod                        | did you mean 'pond'",
                "echo pond --shfit 1              | did you mean '--shift'",
                "echo pond --formt csv            | did you mean '--format'",
                "echo pond --format cvs           | did you mean 'csv'",
                "echo pond --preset clod          | did you mean 'cold'",
                "echo pond --side nroth           | did you mean 'north'",
                "outer pond --of ecko --shift 1   | did you mean 'echo'",
                "--verison                        | did you mean '--version'",
                "help ecko                        | did you mean 'echo'",
                "echo                             | echo needs MODEL",
                "outer pond                       | needs --of",
                "echo pond --shift                | --shift needs a value",
                "echo pond --shift --loud         | --shift needs a value",
                "echo pond --shift 6              | at most 5",
                "echo pond --set r=0,5            | write decimals with a point",
                "echo pond --set r=1 σ=2          | as in --set σ=2",
                "echo pond --preset a --preset b  | only once",
                "echo pond --rtol 2               | relative tolerance",
                "echo pond --out .                | it is a folder",
                "echo pond --out pom.xml/a.csv    | is not a folder",
                "echo pond --out a.nothing        | nothing",
                "--set r=1 echo pond              | the command comes before"
            })
    void aSlipIsNamedBeforeAnythingRuns(String line, String message) {
        Terminal run = Terminal.run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(probes.runs).hasValue(0);
    }

    @Test
    void helpComesFromTheDeclarations() {
        assertThat(Terminal.run("--help").out()).contains("echo", "Probes the echo", "models");
        assertThat(Terminal.run("echo --help").out())
                .contains("--shift NUMBER", "at least -5; at most 5; default 0", "--side north|south", "--set")
                .isEqualTo(Terminal.run("help echo").out());
        assertThat(Terminal.run("outer -h").out()).contains("outer MODEL --of ANALYZER");
    }

    @Test
    void noArgumentsAreAnInputErrorWithHelp() {
        Terminal run = Terminal.run("");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Usage:");
    }
}
