package org.refugia.plugin.shell;

import java.util.List;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;

/** What Gogo's parser can tell of a program before it runs. */
final class Programs {
    private Programs() {}

    /** Whether a quote or a bracket is still open, or the last line ends in a backslash or a pipe. */
    static boolean isUnfinished(String program) {
        try {
            new Parser(program).program();
            return false;
        } catch (EOFError unfinished) {
            return true;
        } catch (SyntaxError wrong) {
            return false;
        }
    }

    static boolean endsInAssignment(String program) {
        List<Parser.Executable> parts = new Parser(program).program().tokens();
        return !parts.isEmpty()
                && parts.get(parts.size() - 1) instanceof Parser.Statement last
                && Quoting.isAssignment(last);
    }
}
