package org.refugia.cli;

import java.nio.file.Path;
import java.util.List;
import org.refugia.internal.support.text.Numbers;
import org.refugia.option.Assignment;
import org.refugia.option.Option;
import org.refugia.system.Tolerances;

/** The options that belong to the platform and not to one analyzer. */
final class PlatformOptions {
    static final Option<String> PRESET =
            Option.text("preset", "start from one of the model's presets").withLabel("NAME");
    static final Option<Assignment> SET =
            Option.assignment("set", "give a parameter another value").repeatable();
    static final Option<Assignment> INITIAL = Option.assignment("initial", "give a state another initial value")
            .withLabel("STATE=VALUE")
            .repeatable();
    static final Option<String> INTEGRATOR = Option.text(
                    "integrator", "the integration method, from those that 'plugins' lists")
            .withLabel("ID");
    static final Option<Double> RTOL = Option.number("rtol", "relative tolerance of integration")
            .withDefault(Numbers.exact(Tolerances.DEFAULT.relative()));
    static final Option<Double> ATOL = Option.number("atol", "absolute tolerance of integration")
            .withDefault(Numbers.exact(Tolerances.DEFAULT.absolute()));

    static final Option<String> FORMAT = Option.text(
                    "format", "the output format; by default that of --out, or a table")
            .withLabel("ID");
    static final Option<Path> OUT = Option.file("out", "write to this file, whole or not at all");
    static final Option<String> TABLE =
            Option.text("table", "which of the result's tables to write").withLabel("NAME");
    static final Option<String> CHART =
            Option.text("chart", "which of the result's charts to draw").withLabel("NAME");

    static final Option<Path> PLUGINS = Option.file("plugins", "also load the bundles and model files in this folder")
            .withLabel("DIR")
            .repeatable();
    static final Option<Boolean> VERBOSE = Option.flag("verbose", "show logs and stack traces");
    static final Option<Boolean> HELP = Option.flag("help", "show this help");

    /** For a command whose result has no charts. */
    static final List<Option<?>> LISTING = List.of(FORMAT, OUT, TABLE);

    static final List<Option<?>> ANALYSIS =
            List.of(PRESET, SET, INITIAL, INTEGRATOR, RTOL, ATOL, FORMAT, OUT, TABLE, CHART);

    /** For every command. */
    static final List<Option<?>> GENERAL = List.of(PLUGINS, VERBOSE, HELP);

    private PlatformOptions() {}
}
