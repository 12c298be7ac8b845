package org.refugia.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApiBaselineTest {
    @Test
    void theApiKeepsAllThatTheBaselineHas() throws IOException {
        try (Jar api = api()) {
            assertThat(breaks(api)).isEmpty();
        }
    }

    @Test
    void aLossWouldBeNoticed() throws IOException {
        try (Jar api = api()) {
            api.remove("org/refugia/Monitor.class");
            assertThat(breaks(api)).contains("REMOVED org.refugia/org.refugia.Monitor");
        }
    }

    private static Jar api() throws IOException {
        return new Jar(Product.HOME.resolve("lib/refugia-api.jar").toFile());
    }

    /** Unlike plain semantic versioning, a higher major version excuses nothing. */
    private static List<String> breaks(Jar api) {
        List<String> breaks = new ArrayList<>();
        try (Processor reporter = new Processor();
                Jar baseline =
                        new Jar(Product.BASELINE.resolve("refugia-api.jar").toFile())) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(api, baseline, null)) {
                if (info.packageDiff.getDelta() == Delta.MAJOR || info.packageDiff.getDelta() == Delta.REMOVED) {
                    describe(info.packageDiff, info.packageName, breaks);
                } else if (info.mismatch) {
                    breaks.add(info.packageName + " has grown: raise its version to " + info.suggestedVersion);
                }
            }
        } catch (Exception e) {
            throw new IllegalStateException("bnd could not compare the jars", e);
        }
        return breaks;
    }

    private static void describe(Diff diff, String path, List<String> breaks) {
        if (diff.getDelta() == Delta.MAJOR) {
            diff.getChildren().forEach(child -> describe(child, path + "/" + child.getName(), breaks));
        } else if (diff.getDelta() == Delta.REMOVED || diff.getDelta() == Delta.ADDED) {
            breaks.add(diff.getDelta() + " " + path);
        }
    }
}
