package org.refugia.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.commandline.User.Outcome;

/** The script at the project's root, in a tiny checkout whose Maven only counts its builds. */
@DisabledOnOs(OS.WINDOWS)
class SourceScriptIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo noise; cat >/dev/null
            test ! -e plugins/a/src/Broken.java || { echo 'cannot compile Broken'; exit 1; }
            echo >>"$HOME/builds"
            bin=launcher/distribution/target/quick/refugia/bin
            mkdir -p $bin
            echo "#!/bin/sh
            echo build $(grep -c '' "$HOME/builds") \\"\\$@\\"; cat" >$bin/refugia
            chmod +x $bin/refugia
            """;

    @TempDir
    Path home;

    private User user;

    @BeforeEach
    void checkOut() throws IOException, InterruptedException {
        Path checkout = Files.createDirectory(home.resolve("my checkout"));
        Files.copy(User.ROOT.resolve("refugia"), checkout.resolve("refugia"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(home.resolve("mvn"), MAVEN);
        user = new User(home).with("PATH", home + ":" + System.getenv("PATH"));
        user.sh("""
                chmod +x mvn
                ln -s 'my checkout/refugia' link
                cd 'my checkout'
                mkdir -p .mvn platform bundles launcher plugins/a/src/test
                touch pom.xml plugins/a/src/A.java plugins/a/src/B.java
                """).quietOutput();
    }

    @Test
    void buildsOnlyWhenTheProductsSourcesChange() throws IOException, InterruptedException {
        Outcome run = user.sh("""
                run() { sleep 0.02; ./link "$1" </dev/null; sleep 0.02; }
                sources='my checkout/plugins/a/src'
                echo piped | ./link first
                run again
                touch "$sources/A.java" "$sources/test/T.java"; run touched
                echo edit >"$sources/A.java"; run edited
                rm "$sources/B.java"; run deleted
                touch "$sources/B.java"; run restored
                """);
        assertThat(run.quietOutput().lines())
                .containsExactly(
                        "build 1 first",
                        "piped",
                        "build 1 again",
                        "build 1 touched",
                        "build 2 edited",
                        "build 3 deleted",
                        "build 2 restored");
    }

    @Test
    void firstRunsAtOnceShareOneBuild() throws IOException, InterruptedException {
        Outcome run = user.sh("for i in 1 2 3 4; do ./link </dev/null & done; wait");
        assertThat(run.quietOutput().lines()).hasSize(4).containsOnly("build 1");
    }

    @Test
    void aFailedBuildIsShownAndNothingStaleRuns() throws IOException, InterruptedException {
        Outcome run = user.sh("./link </dev/null; sleep 0.02; cd my*/plugins/a/src; touch Broken.java; ~/link");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEqualTo("build 1\n");
        assertThat(run.err()).contains("cannot compile Broken", "the build failed");
    }
}
