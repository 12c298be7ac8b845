package org.refugia.plugin.exporters;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refugia.result.Table;
import org.refugia.result.Value;

/**
 * Streams one JSON object, a member or a table's row to a line. It takes Jackson's string and number encoders without
 * its generator, whose factory would add dozens of classes to every start.
 */
final class JsonDocument {
    private final ByteSink sink;
    private int depth = 1;
    private boolean empty = true;

    JsonDocument(OutputStream out) throws IOException {
        sink = new ByteSink(out);
        sink.ascii('{');
    }

    /** Writes a scalar: see {@link Value#from}. */
    void member(String name, @Nullable Object scalar) throws IOException {
        key(name);
        scalar(Value.from(scalar), sink);
    }

    void texts(String name, List<String> texts) throws IOException {
        key(name);
        sink.ascii('[');
        for (int i = 0; i < texts.size(); i++) {
            sink.text(i == 0 ? "" : ", ");
            sink.text(quoted(texts.get(i)));
        }
        sink.ascii(']');
    }

    /** Writes a table as a list of objects. */
    void rows(String name, Table table) throws IOException {
        begin(name, '[');
        RowPipeline.write(table, new RowObjects(table.columns(), depth), sink);
        empty = table.size() == 0;
        end(']');
    }

    /** Starts a nested object, which {@link #close} ends. */
    void open(String name) throws IOException {
        begin(name, '{');
    }

    void close() throws IOException {
        end('}');
    }

    void finish() throws IOException {
        close();
        sink.ascii('\n');
        sink.flush();
    }

    private void begin(String name, char bracket) throws IOException {
        key(name);
        sink.ascii(bracket);
        depth++;
        empty = true;
    }

    private void end(char bracket) throws IOException {
        depth--;
        if (!empty) {
            indent();
        }
        sink.ascii(bracket);
        empty = false;
    }

    private void key(String name) throws IOException {
        nextLine();
        sink.text(quoted(name));
        sink.text(": ");
    }

    private void nextLine() throws IOException {
        if (!empty) {
            sink.ascii(',');
        }
        empty = false;
        indent();
    }

    private void indent() throws IOException {
        sink.ascii('\n');
        for (int i = 0; i < 2 * depth; i++) {
            sink.ascii(' ');
        }
    }

    private static void scalar(Value value, ByteSink sink) throws IOException {
        if (value instanceof Value.Real real && Double.isFinite(real.number())) {
            sink.real(real.number());
        } else if (value instanceof Value.Whole whole) {
            sink.whole(whole.count());
        } else if (value instanceof Value.Text) {
            sink.text(quoted(value.text()));
        } else {
            sink.text(value instanceof Value.Flag ? value.text() : "null");
        }
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder().append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }

    /** Each row as an object on a line of its own. The keys are encoded once. */
    private static final class RowObjects implements RowFormat {
        private final byte[] opening;
        private final byte[][] keys;

        RowObjects(List<String> columns, int depth) {
            opening = ("\n" + "  ".repeat(depth) + "{").getBytes(StandardCharsets.UTF_8);
            keys = new byte[columns.size()][];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = ((i == 0 ? "" : ", ") + quoted(columns.get(i)) + ": ").getBytes(StandardCharsets.UTF_8);
            }
        }

        @Override
        public void write(List<Value> row, boolean first, ByteSink sink) throws IOException {
            if (!first) {
                sink.ascii(',');
            }
            sink.bytes(opening);
            for (int i = 0; i < keys.length; i++) {
                sink.bytes(keys[i]);
                scalar(row.get(i), sink);
            }
            sink.ascii('}');
        }
    }
}
