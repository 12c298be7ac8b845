package org.refugia.plugin.exporters;

import java.io.IOException;
import java.util.List;
import org.refugia.result.Value;

/** Writes one row of a table. It keeps no state, so rows can be formatted on several threads. */
interface RowFormat {
    void write(List<Value> row, boolean first, ByteSink sink) throws IOException;
}
