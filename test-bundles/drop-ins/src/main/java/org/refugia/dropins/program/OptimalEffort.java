package org.refugia.dropins.program;

import org.refugia.Request;
import org.refugia.launcher.Platform;
import org.refugia.result.Result;

/** Prints the optimal effort of a model. */
public final class OptimalEffort {
    private OptimalEffort() {}

    public static void main(String[] arguments) {
        try (Platform platform = Platform.start()) {
            Result result = platform.refugia().run(Request.of("optimum", arguments[0]));
            System.out.println(result.number("E"));
        }
    }
}
