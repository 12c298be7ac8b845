package org.refugia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refugia.harness.TestPlatform;
import org.refugia.internal.support.spi.CommandLine;

class CompletionTest {
    @RegisterExtension
    final Probes probes = new Probes();

    /** The underscore is the cursor. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ec_                            | echo",
                "help ou_                       | outer",
                "echo po_                       | pond",
                "echo pond --s_                 | --set --shift --side",
                "echo pond --shift 1 --s_       | --set --side",
                "echo --loud pond --side _      | north south",
                "echo --shift 1 pond --set _    | r= σ=",
                "echo pond --initial=_          | --initial=x=",
                "echo pond --preset _           | cold",
                "echo pond --format j_          | json",
                "outer pond --of e_             | echo",
                "outer pond --of echo --sh_     | --shift",
                "outer pond --of echo --of-l_   | --of-loud",
                "echo nothing --set _           | ''",
                "nothing _                      | ''"
            })
    void offersWhatMayFollow(String line, String expected) {
        assertThat(String.join(" ", complete(line))).isEqualTo(expected);
    }

    @Test
    void offersFoldersAndModelFiles(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("bay.toml"));
        Files.createFile(folder.resolve("bay.csv"));
        Files.createDirectory(folder.resolve("bays"));
        assertThat(complete("echo " + folder + "/b_")).containsExactly(folder + "/bay.toml", folder + "/bays/");
    }

    private static List<String> complete(String line) {
        List<String> words = List.of(line.substring(0, line.length() - 1).split(" ", -1));
        int last = words.size() - 1;
        return TestPlatform.service(CommandLine.class).complete(words.subList(0, last), words.get(last)).stream()
                .map(CommandLine.Entry::word)
                .toList();
    }
}
