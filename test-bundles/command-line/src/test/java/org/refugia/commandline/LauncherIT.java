package org.refugia.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.commandline.User.Outcome;
import org.refugia.commandline.User.Running;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String OPTIMUM = "optimum kar-chakraborty-2009 --format csv --table values";
    private static final double OPTIMAL_EFFORT = 0.36084723208813013;

    @TempDir
    Path home;

    @Test
    void runsAtOnceAgreeAndLeaveNothingBehind() throws IOException, InterruptedException {
        Path temporary = Files.createDirectory(home.resolve("tmp"));
        User user = new User(home).with("TMPDIR", temporary);
        for (Running run :
                List.of(user.startRefugia(OPTIMUM), user.startRefugia(OPTIMUM), user.startRefugia(OPTIMUM))) {
            assertThat(run.finish().last("E")).isCloseTo(OPTIMAL_EFFORT, within(1e-8));
        }
        assertThat(temporary).isEmptyDirectory();
        assertThat(home.resolve(".refugia")).doesNotExist();
    }

    @Test
    void theArchiveRunsReadOnlyFromAnAwkwardPathThroughALink() throws IOException, InterruptedException {
        Outcome run =
                new User(home).with("BUILT", User.DISTRIBUTION.getParent()).sh("""
                mkdir 'my tools (100%) é+'
                tar -xzf "$BUILT"/refugia-*.tar.gz -C my\\ tools*
                chmod -R a-w my\\ tools*
                trap 'chmod -R u+w my\\ tools*; rm -r my\\ tools*' EXIT
                ln -s my\\ tools*/refugia-*/bin/refugia link
                test -f my\\ tools*/refugia-*/bin/refugia.cmd
                test -f my\\ tools*/refugia-*/completion/refugia.bash
                ./link optimum kar-chakraborty-2009 --format csv --table values
                """);
        assertThat(run.last("E")).isCloseTo(OPTIMAL_EFFORT, within(1e-8));
    }

    @Test
    void twoOutputsCannotShareAFile() throws IOException, InterruptedException {
        Outcome run = new User(home).refugia("fit kar-matsuda-2008 --save a.toml --out ./a.toml --format json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--out and --save both name a.toml");
        assertThat(home.resolve("a.toml")).doesNotExist();
    }

    @Test
    void greekNamesAndPathsSurviveTheCLocale() throws IOException, InterruptedException {
        Outcome run = new User(home).with("LC_ALL", "C").sh("""
                printf '[parameters]\\nρ = 1\\n[states]\\nξ = { initial = 1, rate = "-ρ*ξ" }\\n' >θάλασσα.toml
                "$REFUGIA" simulate θάλασσα.toml --set ρ=2 --until 1 --out ψάρια.csv
                cat ψάρια.csv
                rm θάλασσα.toml ψάρια.csv
                """);
        assertThat(run.last("ξ")).isCloseTo(Math.exp(-2), within(1e-7));
    }

    @Test
    void theExitStatusTellsWhoseFaultItIs() throws IOException, InterruptedException {
        Files.writeString(home.resolve("boom.toml"), "[states]\nstock = { initial = 1, rate = \"stock^2\" }\n");
        User user = new User(home);
        Outcome failed = user.refugia("simulate boom.toml --until 5");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("stock").hasLineCount(1);
        assertThat(user.refugia("models --plugins nowhere"))
                .isEqualTo(new Outcome(2, "", "refugia: the plugin folder nowhere does not exist\n"));
    }

    @Test
    void aClosedPipeIsQuiet() throws IOException, InterruptedException {
        Outcome run = new User(home)
                .sh("\"$REFUGIA\" simulate kar-matsuda-2008 --until 100 --step 0.005 --format csv | head -n 1");
        assertThat(run.quietOutput()).startsWith("t,x1,x2");
    }

    @Test
    void bashCompletesNamesInTheDefaultDropFolder() throws IOException, InterruptedException {
        Path drop = Files.createDirectories(home.resolve(".refugia/plugins"));
        Files.writeString(
                drop.resolve("bay.toml"),
                "[parameters]\ndecay = 1\n[states]\nx = { initial = 1, rate = \"-decay*x\" }\n");
        Outcome run = new User(home)
                .with("SCRIPT", User.DISTRIBUTION.resolve("completion/refugia.bash"))
                .sh("""
                bash -c '. "$SCRIPT"
                    COMP_LINE="$REFUGIA simulate bay --set=de"; COMP_POINT=${#COMP_LINE}
                    _refugia; printf "[%s]" "${COMPREPLY[@]}"'
                """);
        assertThat(run.quietOutput()).isEqualTo("[decay=]");
    }
}
