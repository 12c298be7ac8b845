package org.refugia.internal.support.text;

/** Makes users' text safe to show: it cannot move a terminal's cursor, reorder a line or make a document ill-formed. */
public final class Printable {
    private static final int REPLACEMENT = 0xFFFD;

    private Printable() {}

    /** The text on one line: breaks and tabs become spaces, and other controls the replacement character. */
    public static String line(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            line.appendCodePoint(shown(character));
            i += Character.charCount(character);
        }
        return line.toString();
    }

    private static int shown(int character) {
        if (character == '\t' || character == '\n' || character == '\r' || character == 0x2028 || character == 0x2029) {
            return ' ';
        }
        boolean reorders = (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
        boolean noCharacter =
                (character >= 0xD800 && character <= 0xDFFF) || character == 0xFFFE || character == 0xFFFF;
        return Character.isISOControl(character) || reorders || noCharacter ? REPLACEMENT : character;
    }
}
