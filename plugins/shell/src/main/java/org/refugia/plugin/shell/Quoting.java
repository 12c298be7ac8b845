package org.refugia.plugin.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Parser.Statement;
import org.apache.felix.gogo.runtime.Token;

/**
 * Quotes the arguments of Refugia's commands, so that they mean in Gogo what they mean on the command line.
 *
 * <p>Left alone, Gogo would split {@code r=0.5} in three, run the inside of {@code y=(a+b)/2} and look for files that
 * match {@code q*B}. Quotes, {@code $variables}, pipes, redirections and a whole word in parentheses keep their meaning.
 */
final class Quoting {
    private static final String ESCAPABLE = " \t'\"\\$()[]{}*?;&|<>#";

    private record Word(int start, int end, boolean isCode) {}

    private Quoting() {}

    /** The program with the arguments quoted of each command whose name is literal by the test. */
    static String apply(String program, Predicate<String> takesLiterals) {
        Parser parser = new Parser(program);
        parser.program();
        List<Word> words = new ArrayList<>();
        for (Statement statement : parser.statements()) {
            List<Token> tokens = statement.tokens();
            int command = isAssignment(statement) ? 2 : 0;
            if (command < tokens.size()
                    && takesLiterals.test(tokens.get(command).toString())) {
                words.addAll(words(tokens.subList(command + 1, tokens.size())));
            }
        }
        words.sort((a, b) -> Integer.compare(a.start, b.start));
        StringBuilder quoted = new StringBuilder();
        int copied = 0;
        for (Word word : words) {
            if (!word.isCode && word.start >= copied) {
                quoted.append(program, copied, word.start).append(quote(program.substring(word.start, word.end)));
                copied = word.end;
            }
        }
        return quoted.append(program, copied, program.length()).toString();
    }

    static boolean isAssignment(Statement statement) {
        return statement.tokens().size() > 1 && Token.eq("=", statement.tokens().get(1));
    }

    /** Joins the tokens that no space separates. */
    private static List<Word> words(List<Token> tokens) {
        List<Word> words = new ArrayList<>();
        for (Token token : tokens) {
            int end = token.start() + token.length();
            int last = words.size() - 1;
            if (last >= 0 && words.get(last).end == token.start()) {
                words.set(last, new Word(words.get(last).start, end, false));
            } else {
                words.add(new Word(token.start(), end, token instanceof Parser.Sequence));
            }
        }
        return words;
    }

    private static String quote(String word) {
        boolean atHome = word.startsWith("~/");
        StringBuilder quoted = new StringBuilder();
        StringBuilder literal = new StringBuilder(atHome ? System.getProperty("user.home") : "");
        char quote = 0;
        for (int i = atHome ? 1 : 0; i < word.length(); i++) {
            char c = word.charAt(i);
            char next = i + 1 < word.length() ? word.charAt(i + 1) : 0;
            if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
                quote = c == quote ? 0 : c;
            } else if (c == '\\' && quote != '\'' && next == '\n') {
                i++;
            } else if (c == '\\' && quote != '\'' && (quote == 0 ? ESCAPABLE : "\"\\$").indexOf(next) >= 0) {
                literal.append(word.charAt(++i));
            } else if (c == '$' && quote != '\'' && variableEnd(word, i) > i + 1) {
                int end = variableEnd(word, i);
                quoted.append(literal(literal)).append('"').append(word, i, end).append('"');
                literal.setLength(0);
                i = end - 1;
            } else {
                literal.append(c);
            }
        }
        return quoted.append(literal(literal)).toString();
    }

    /** The end of {@code $name} or <code>${name}</code>. */
    private static int variableEnd(String word, int dollar) {
        if (word.startsWith("{", dollar + 1)) {
            return word.indexOf('}', dollar) + 1;
        }
        int end = dollar + 1;
        while (end < word.length() && (Character.isLetterOrDigit(word.charAt(end)) || word.charAt(end) == '_')) {
            end++;
        }
        return end;
    }

    private static String literal(CharSequence text) {
        return "'" + text.toString().replace("'", "'\\''") + "'";
    }
}
