package org.refugia.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.commandline.User.Outcome;

/** Follows {@code docs/plugins.md} as a reader would, with the code and the commands of that page. */
@DisabledOnOs(OS.WINDOWS)
class StartersIT {
    private static final Pattern CLASS =
            Pattern.compile("```java\n(package .*?public final class (\\w+).*?)```", Pattern.DOTALL);
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^    refugia (.*) --plugins bay/target$");

    @TempDir
    Path home;

    @Test
    void theNewModelRunsAndIsNeverOverwritten() throws IOException, InterruptedException {
        Files.writeString(home.resolve("run.gosh"), """
                new model bay.toml
                check bay.toml --out check.csv
                simulate bay.toml --until 50 --preset overfished
                optimum bay.toml --set s=0.4
                """);
        User user = new User(home);
        assertThat(user.refugia("shell run.gosh").quietOutput())
                .contains("shadow_x")
                .doesNotContain("warning");

        Files.writeString(home.resolve("bay.toml"), "mine");
        Files.writeString(home.resolve("run.gosh"), "new model bay.toml\nnew bundle .\n");
        Outcome refused = user.refugia("shell run.gosh");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("bay.toml exists already", ". exists already");
        assertThat(home.resolve("bay.toml")).hasContent("mine");
        assertThat(home.resolve("pom.xml")).doesNotExist();
    }

    @Test
    void theNewBundleBuildsWithTheManualsPluginsAndDropsIn() throws IOException, InterruptedException {
        User user = new User(home);
        user.refugia("new bundle bay").quietOutput();
        String manual = Files.readString(User.ROOT.resolve("docs/plugins.md"));
        Path sources = home.resolve("bay/src/main/java/org/example/bayplugin");
        for (MatchResult example : CLASS.matcher(manual).results().toList()) {
            Files.writeString(sources.resolve(example.group(2) + ".java"), example.group(1));
        }
        build();

        StringBuilder script = new StringBuilder("bay-lowest bay --set E=40 --until 200 --out lowest.csv\n");
        EXAMPLE.matcher(manual).results().forEach(example -> script.append(example.group(1) + "\n"));
        script.append("simulate gompertz --until 2 --integrator heun --rtol 1e-6 --out heun.csv\nhelp growth\n");
        Files.writeString(home.resolve("run.gosh"), script);
        assertThat(user.refugia("shell run.gosh --plugins bay/target").quietOutput())
                .contains("| state | rate |", "--time");

        // The stock falls to K(1 - qE/r), and under Gompertz growth ln(K/x) decays at the rate r.
        assertThat(table("lowest.csv").last("x")).isCloseTo(50, within(1e-5));
        assertThat(table("heun.csv").last("x")).isCloseTo(100 * Math.exp(-Math.log(10) * Math.exp(-1)), within(1e-3));
    }

    private void build() throws IOException, InterruptedException {
        Outcome build = new User(home.resolve("bay"))
                .with("HOME", System.getProperty("user.home"))
                .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
                .start(
                        Path.of(System.getProperty("maven.home"), "bin/mvn").toString(),
                        "--batch-mode",
                        "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                        "package")
                .finish();
        assertThat(build.out())
                .contains("BUILD SUCCESS", "Tests run: 2, Failures: 0")
                .doesNotContain("[WARNING]");
    }

    private Outcome table(String file) throws IOException {
        return new Outcome(0, Files.readString(home.resolve(file)), "");
    }
}
