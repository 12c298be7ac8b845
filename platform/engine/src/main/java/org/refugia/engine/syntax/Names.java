package org.refugia.engine.syntax;

/** What may name a parameter, a state or a quantity. */
public final class Names {
    private Names() {}

    public static boolean isValid(String name) {
        return !name.isEmpty() && starts(name.codePointAt(0)) && end(name, 0) == name.length() && !isKeyword(name);
    }

    static boolean isKeyword(String word) {
        return word.equals("and") || word.equals("or") || word.equals("not");
    }

    static boolean starts(int character) {
        return character == '_' || Character.isLetter(character);
    }

    /** The index after the name that begins at {@code start}. */
    static int end(String text, int start) {
        int end = start;
        while (end < text.length() && continues(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private static boolean continues(int character) {
        boolean subscript = character >= '₀' && character <= '₉';
        return starts(character)
                || Character.isDigit(character)
                || subscript
                || Character.getType(character) == Character.NON_SPACING_MARK;
    }
}
