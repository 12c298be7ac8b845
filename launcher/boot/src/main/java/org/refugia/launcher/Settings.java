package org.refugia.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What differs between one start of the framework and another. */
record Settings(List<Path> dropFolders, Use use, boolean verbose) {
    enum Use {
        ONE_COMMAND,
        SHELL,
        EMBEDDED
    }

    Map<String, Object> frameworkProperties() {
        Map<String, Object> properties = new HashMap<>();
        properties.put(
                "refugia.plugins",
                dropFolders.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        properties.put("refugia.plugins.watch", Boolean.toString(use != Use.ONE_COMMAND));
        // Failures reach the user in plain words, through load reports; the logs would repeat them as stack traces.
        properties.put("felix.log.level", verbose ? "2" : "0");
        properties.put("ds.log.enabled", Boolean.toString(verbose));
        properties.put("ds.loglevel", "warn");
        // Felix would otherwise take over the URL handlers of the whole JVM.
        properties.put("felix.service.urlhandlers", "false");
        properties.put("felix.resolver.parallelism", "1");
        properties.put("felix.cache.locking", "false");
        properties.put("felix.bootdelegation.implicit", "false");
        // The shell's line editor catches Ctrl-C through this package, and does not import it.
        properties.put("org.osgi.framework.bootdelegation", "sun.misc");
        return properties;
    }
}
