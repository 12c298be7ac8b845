package org.refugia.internal.support.spi;

import java.io.PrintStream;
import java.util.List;
import org.refugia.Monitor;
import org.refugia.internal.support.text.OptionValues;

/**
 * One call of a {@link Command}, already checked against what it declares.
 *
 * @param out for results
 * @param err for warnings
 */
public record Invocation(
        List<String> arguments, OptionValues options, PrintStream out, PrintStream err, Monitor monitor) {}
