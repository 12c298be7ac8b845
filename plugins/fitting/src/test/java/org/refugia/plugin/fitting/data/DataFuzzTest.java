package org.refugia.plugin.fitting.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refugia.fault.InputException;

/** However a file is spoilt, it gives finite numbers or an input error that names it. */
class DataFuzzTest {
    private static final String TEXT = "Cod\n\nyear;catch;index\n1990;1.234,5;1,125\n1991;20;NA\n1992;0,5;-3\nA note";
    private static final String[] PIECES = {
        ",", ";", "\t", " ", "\n", "\"", ".", "#", "|", "-", "e9", "99999999999", "catch", "year", "\0", "é", "<", "/>"
    };

    private final Random random = new Random(1);
    private int files;

    @TempDir
    Path folder;

    @Test
    void text() throws IOException {
        int read = 0;
        for (int k = 0; k < 600; k++) {
            read += survives(spoil(k % 2 == 0 ? TEXT : TEXT.replace(';', ' ')).getBytes(UTF_8)) ? 1 : 0;
        }
        assertThat(read).isBetween(50, 550);
    }

    @Test
    void workbooks() throws IOException {
        int read = 0;
        for (int k = 0; k < 120; k++) {
            byte[] bytes = Workbooks.of(k % 2 == 0 ? Workbooks.SHEET : spoil(Workbooks.SHEET), "<worksheet/>");
            bytes[random.nextInt(bytes.length)] ^= (byte) (k % 2 == 0 ? 1 << random.nextInt(8) : 0);
            read += survives(bytes) ? 1 : 0;
        }
        assertThat(read).isBetween(5, 115);
    }

    private String spoil(String text) {
        StringBuilder spoilt = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(spoilt.length());
            spoilt.replace(at, at + random.nextInt(3), PIECES[random.nextInt(PIECES.length)]);
        }
        return spoilt.toString();
    }

    private boolean survives(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("spoilt" + files++), content);
        try {
            DataFiles.read(file, Reading.of("catch", "index"))
                    .series("catch")
                    .ifPresent(series -> assertThat(series.entries())
                            .isNotEmpty()
                            .allMatch(entry -> Double.isFinite(entry.time()) && !Double.isInfinite(entry.value())));
            return true;
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("spoilt");
            return false;
        }
    }
}
