package org.refugia.launcher;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.refugia.fault.InputException;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.internal.support.spi.LoadReport.Problem;
import org.refugia.internal.support.spi.Streams;

/** The program: starts the framework and hands the arguments to its command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        WarmUp.begin();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setErr(err);
        // What a plugin or a library prints must not get among the results.
        System.setOut(err);
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Streams streams = new Streams(
                new FileOutputStream(FileDescriptor.out), err, isTerminal("in"), isTerminal("out"), isTerminal("err"));
        System.exit(run(List.of(arguments), streams));
    }

    private static int run(List<String> arguments, Streams streams) {
        try {
            return launch(LaunchArguments.parse(arguments), streams);
        } catch (RuntimeException | Error e) {
            streams.err()
                    .println("refugia: " + (e instanceof RefugiaException ? e.getMessage() : "cannot start: " + e));
            if (arguments.contains("--verbose")) {
                e.printStackTrace(streams.err());
            }
            return e instanceof InputException ? CommandLine.WRONG_INPUT : CommandLine.FAILED;
        }
    }

    private static int launch(LaunchArguments arguments, Streams streams) {
        Settings settings = arguments.settings();
        System.getProperties()
                .putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", settings.verbose() ? "debug" : "off");
        if (settings.use() == Settings.Use.SHELL && streams.inIsTerminal()) {
            DropFolders.createDefault();
        }
        Host host = start(arguments.words(), settings);
        for (Problem problem : host.problems()) {
            streams.err().println("refugia: " + problem);
        }
        int status = host.service(CommandLine.class).run(arguments.words(), streams);
        // After a single command, stopping each bundle in turn would only cost time.
        if (settings.use() == Settings.Use.SHELL) {
            host.stop();
        }
        return status;
    }

    /** An analysis needs few bundles. Any other command may list them all, and a dropped plugin may use any. */
    private static Host start(List<String> words, Settings settings) {
        Distribution distribution = Distribution.ofLauncher();
        String indexFile = System.getProperty("refugia.index");
        if (indexFile != null && Boolean.getBoolean("refugia.rehearse")) {
            return Rehearsal.perform(distribution, settings, new File(indexFile));
        }
        if (indexFile != null && !words.isEmpty() && DropFolders.areEmpty(settings.dropFolders())) {
            BundleIndex index = BundleIndex.read(new File(indexFile));
            if (index.knowsAnalyzer(words.get(0))) {
                return Host.startFor(words.get(0), index, distribution, settings);
            }
        }
        return Host.start(distribution, settings);
    }

    /** Java cannot ask this of one stream, so the start script tells it. */
    private static boolean isTerminal(String stream) {
        return Boolean.getBoolean("refugia.terminal." + stream);
    }
}
