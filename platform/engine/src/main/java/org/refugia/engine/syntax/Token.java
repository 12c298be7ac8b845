package org.refugia.engine.syntax;

/**
 * One word of an expression.
 *
 * @param text for a sign, its plain spelling
 * @param position the index of its first character
 */
record Token(Kind kind, String text, int position) {
    enum Kind {
        NUMBER,
        NAME,
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }
}
