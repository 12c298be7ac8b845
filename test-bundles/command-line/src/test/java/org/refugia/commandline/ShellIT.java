package org.refugia.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.commandline.User.Outcome;
import org.refugia.commandline.User.Running;

@DisabledOnOs(OS.WINDOWS)
class ShellIT {
    @TempDir
    Path home;

    @Test
    void aScriptGivesWhatTheCommandLineGives() throws IOException, InterruptedException {
        String line = "simulate kar-matsuda-2008 --set E=0.50 --initial x1=1e-2 --until 3 --format json";
        Files.writeString(home.resolve("run.gosh"), """
                # A comment, and a variable.
                effort = 0.50
                %s \\
                    --step 1
                lb | cat >bundles.txt
                models | grep mondal >found.txt
                """.formatted(line.replace("0.50", "$effort")));
        User user = new User(home);
        assertThat(user.refugia("shell run.gosh").quietOutput())
                .isEqualTo(user.refugia(line + " --step 1").quietOutput());
        assertThat(home.resolve("bundles.txt")).content().contains("Refugia engine");
        assertThat(home.resolve("found.txt")).content().contains("mondal-2014").doesNotContain("kar");
    }

    @Test
    void aFailingLineIsNamedAndDecidesTheStatus() throws IOException, InterruptedException {
        Running shell = new User(home).startRefugia("shell");
        shell.type("simulat x\ninstall missing.jar\ncat missing.txt\necho still here\nexit\necho not here\n");
        Outcome run = shell.finish();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean 'simulate'", "input:1", "input:2", "input:3");
        assertThat(run.out()).isEqualTo("still here\n");
    }

    @Test
    void aCommandThatIsGoneIsNotSuggested() throws IOException, InterruptedException {
        Running shell = new User(home).startRefugia("shell");
        shell.type("stop org.refugia.sweep\nswep\nlbb\n");
        assertThat(shell.finish().err())
                .contains("unknown command 'swep'", "did you mean 'lb'")
                .doesNotContain("'sweep'", "input:1");
    }

    @Test
    void aDroppedModelBecomesUsable() throws IOException, InterruptedException {
        Path drop = Files.createDirectory(home.resolve("drop"));
        Running shell = new User(home).startRefugia("shell --plugins drop");
        shell.type("echo ready\n");
        shell.await("ready");
        Files.writeString(drop.resolve("lagoon.toml"), "[states]\nx = { initial = 1, rate = \"-x\" }\n");
        for (int round = 0; round < 600 && !shell.hasShown("lagoon"); round++) {
            shell.type("models\n");
            Thread.sleep(100);
        }
        shell.type("simulate lagoon --until 1 --format csv\n");
        assertThat(shell.finish().quietOutput()).contains("\n1,0.367879");
    }

    /** The program {@code script} lends the shell a real terminal. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void atATerminalTabCompletesAndCtrlCStopsOnlyTheRun() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")));
        Files.writeString(home.resolve("endless.toml"), """
                [states]
                x = { initial = 1, min = -inf, rate = "y" }
                y = { initial = 0, min = -inf, rate = "-x" }
                """);
        // A build started in the background ignores SIGINT, and would hand that down to the shell.
        String session = """
                stty cols 200 rows 50
                heed='env --default-signal=INT'
                $heed true 2>/dev/null || heed=
                exec $heed "$REFUGIA" shell
                """;
        Running shell = new User(home)
                .with("SHELL", "/bin/sh")
                .with("TERM", "xterm")
                .with("REFUGIA", User.REFUGIA)
                .start("/usr/bin/script", "-qefc", session, "/dev/null");
        try {
            shell.await("refugia>");
            shell.type("descr\tchrist\t\r");
            shell.await("Ricker");
            shell.type("echo be'gun'; while { true } { simulate endless.toml --until 1e5 --out long.csv }\r");
            shell.await("begun");
            Thread.sleep(300);
            shell.type("\003");
            shell.await("stopped");
            shell.type("echo al'ive'\r");
            shell.await("alive");
            shell.type("exit\r");
            assertThat(shell.finish().status()).isZero();
        } finally {
            shell.process().destroy();
        }
        assertThat(home).isDirectoryNotContaining("glob:**.part");
        assertThat(home.resolve(".refugia/history")).content().contains("describe christou-idels-2012");
    }
}
