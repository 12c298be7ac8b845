package org.refugia.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.Request;
import org.refugia.fault.InputException;
import org.refugia.launcher.Platform;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;

class EmbeddingIT {
    @Test
    void twoPlatformsShareAJvmButNotTheirPlugins(@TempDir Path drop) throws IOException {
        Files.writeString(drop.resolve("bay.toml"), "[states]\nx = { initial = 1, rate = \"-x\" }\n");
        try (Platform plain = Platform.start(User.DISTRIBUTION)) {
            try (Platform extended = Platform.start(User.DISTRIBUTION, drop)) {
                assertThat(extended.refugia().models())
                        .extracting(ModelDefinition::id)
                        .contains("bay");
                assertThat(plain.refugia().models())
                        .extracting(ModelDefinition::id)
                        .doesNotContain("bay");
            }
            Result result = plain.refugia().run(Request.of("optimum", "kar-chakraborty-2009"));
            assertThat(result.number("E")).isCloseTo(0.36084723208813013, within(1e-8));
        }
    }

    @Test
    void aFolderWithoutADistributionIsNamed(@TempDir Path empty) {
        assertThatThrownBy(() -> Platform.start(empty))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(empty.toString());
    }
}
