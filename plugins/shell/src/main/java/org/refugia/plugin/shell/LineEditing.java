package org.refugia.plugin.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;
import org.refugia.internal.support.spi.CommandLine.Entry;

/** Tells JLine when a line is whole, and what Tab offers. Words are split as a Unix shell splits them. */
record LineEditing(Session session, RefugiaCommands commands) implements Parser, Completer {
    private static final Set<String> BEFORE_A_COMMAND = Set.of("|", "&&", "||", "&", "{", "=", "refugia");
    private static final Set<String> BEFORE_A_FILE = Set.of("source", "cat", "less", "install", ">", ">>", "<");

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && Programs.isUnfinished(line)) {
            throw new EOFError(-1, -1, "the line goes on", "");
        }
        return new DefaultParser().parse(line, cursor, context);
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = lastStatement(line.words().subList(0, line.wordIndex()));
        for (Entry entry : entries(before, line.word().substring(0, line.wordCursor()))) {
            boolean whole = !entry.word().endsWith("=") && !entry.word().endsWith("/");
            String about = entry.about().isEmpty() ? null : entry.about();
            candidates.add(new Candidate(entry.word(), entry.word(), null, about, null, null, whole));
        }
    }

    private List<Entry> entries(List<String> before, String partial) {
        if (!before.isEmpty() && BEFORE_A_FILE.contains(before.get(before.size() - 1))) {
            // The shell's own command is the one whose argument is any file.
            return commands.commandLine().complete(List.of("shell"), partial);
        }
        List<Entry> entries = new ArrayList<>(commands.commandLine().complete(before, partial));
        // Gogo's many commands would bury Refugia's, so they appear once a letter is typed.
        if (before.isEmpty() && !partial.isEmpty()) {
            commands.refresh();
            Set<String> others = session.names().all();
            entries.forEach(entry -> others.remove(entry.word()));
            others.stream().filter(name -> name.startsWith(partial)).forEach(name -> entries.add(new Entry(name, "")));
        }
        return entries;
    }

    private static List<String> lastStatement(List<String> words) {
        int start = words.size();
        while (start > 0
                && !BEFORE_A_COMMAND.contains(words.get(start - 1))
                && !words.get(start - 1).endsWith(";")) {
            start--;
        }
        return words.subList(start, words.size());
    }
}
