package org.refugia.plugin.starters;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** The files in this bundle's folder {@code templates}. */
final class Templates {
    private Templates() {}

    /** A text file, with each {@code @BLANK@} filled in. */
    static byte[] text(String name, Map<String, String> blanks) {
        String text = new String(bytes(name), StandardCharsets.UTF_8);
        for (Map.Entry<String, String> blank : blanks.entrySet()) {
            text = text.replace("@" + blank.getKey() + "@", blank.getValue());
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] bytes(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/templates/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
