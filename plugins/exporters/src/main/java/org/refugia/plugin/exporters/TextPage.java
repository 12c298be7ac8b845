package org.refugia.plugin.exporters;

import java.io.IOException;
import java.io.OutputStream;

/** Lines for a terminal, in paragraphs with one blank line between them. */
final class TextPage {
    private final ByteSink sink;
    private boolean started;
    private boolean gapDue;

    TextPage(OutputStream out) {
        sink = new ByteSink(out);
    }

    void paragraph() {
        gapDue = started;
    }

    void line(String line) throws IOException {
        if (gapDue) {
            sink.ascii('\n');
        }
        sink.text(line.stripTrailing());
        sink.ascii('\n');
        started = true;
        gapDue = false;
    }

    void finish() throws IOException {
        sink.flush();
    }

    /** The cells that a terminal gives the text: none for an accent, two for an East Asian character. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int character = text.codePointAt(i);
            if (character < 0x300) {
                width++;
            } else if (Character.getType(character) != Character.NON_SPACING_MARK) {
                width += isWide(character) ? 2 : 1;
            }
        }
        return width;
    }

    private static boolean isWide(int character) {
        return Character.isIdeographic(character)
                || (character >= 0x3000 && character <= 0x30FF)
                || (character >= 0xAC00 && character <= 0xD7A3)
                || (character >= 0xFF01 && character <= 0xFF60);
    }
}
