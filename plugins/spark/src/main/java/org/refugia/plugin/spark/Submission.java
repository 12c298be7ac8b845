package org.refugia.plugin.spark;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Origin;
import org.refugia.plugin.spark.wire.Kit;

/** Where Spark and Refugia are installed, and the command that submits the driver. */
record Submission(Path sparkHome, Path refugiaHome) {
    private static final String DRIVER = "org.refugia.plugin.spark.driver.Driver";
    private static final String LOOPBACK = "127.0.0.1";

    /** What Spark's own start script opens to it. */
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "sun.nio.ch");

    /** Spark is in {@code SPARK_HOME}, or else where the install script puts it: beside this bundle's file. */
    static Submission find(Bundle bundle) {
        String given = Objects.toString(System.getenv("SPARK_HOME"), "");
        Path spark =
                given.isEmpty() ? Path.of(Origin.of(bundle).name()).resolveSibling("refugia-spark") : Path.of(given);
        if (!Files.isDirectory(spark.resolve("jars"))) {
            throw new InputException("Spark is not in " + spark
                    + ", which has no folder 'jars'; set SPARK_HOME, or run plugins/spark/install again");
        }
        return new Submission(spark.toAbsolutePath(), refugiaHome(bundle));
    }

    /** The launcher sets this property; another host must. */
    private static Path refugiaHome(Bundle bundle) {
        String home = bundle.getBundleContext().getProperty("refugia.home");
        if (home == null) {
            throw new InputException(
                    "executors need a Refugia distribution; name its folder in the framework property refugia.home");
        }
        return Path.of(home);
    }

    /** The folder holds the kit and the application's jar. No shell reads the command, so the master stays one word. */
    ProcessBuilder driver(String master, Path folder) {
        List<String> command = submit();
        command.addAll(List.of("--master", master, "--deploy-mode", "client", "--name", "refugia", "--class", DRIVER));
        ProcessBuilder builder = new ProcessBuilder();
        Map<String, String> environment = builder.environment();
        environment.put("SPARK_HOME", sparkHome.toString());
        environment.putIfAbsent("SPARK_SCALA_VERSION", "2.13");
        if (master.startsWith("local")) {
            environment.putIfAbsent("SPARK_LOCAL_IP", LOOPBACK);
            environment.putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
        }
        String more = Objects.toString(System.getenv("REFUGIA_SUBMIT_OPTS"), "").strip();
        command.addAll(more.isEmpty() ? List.of() : List.of(more.split("\\s+")));
        command.addAll(List.of(
                folder.resolve(Kit.APPLICATION).toString(),
                folder.resolve(Kit.FILE).toString()));
        return builder.command(command);
    }

    /** A bare folder of jars has no script, so there the class behind it is started directly. */
    private List<String> submit() {
        Path script = sparkHome.resolve(File.separatorChar == '/' ? "bin/spark-submit" : "bin/spark-submit.cmd");
        if (Files.isExecutable(script)) {
            return new ArrayList<>(List.of(script.toString()));
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "--add-modules=jdk.incubator.vector"));
        OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        command.addAll(List.of(
                "-cp", sparkHome.resolve("jars") + File.separator + "*", "org.apache.spark.deploy.SparkSubmit"));
        return command;
    }
}
