package org.refugia.plugin.fitting;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.refugia.Analysis;
import org.refugia.Analyzer;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.option.Assignment;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** The {@code fit} command. */
@Component(service = Analyzer.class)
public final class FitAnalyzer implements Analyzer {
    static final Option<Path> DATA = Option.file(
                    "data", "a table of series, as text or xlsx; several are joined on time")
            .required()
            .repeatable();
    static final Option<Assignment> OBSERVE = Option.assignment("observe", "a column, and what it measures")
            .withLabel("COLUMN=EXPRESSION")
            .required()
            .repeatable();
    static final Option<Assignment> INPUT = Option.assignment(
                    "input", "a parameter that follows a column, from each row's time to the next")
            .withLabel("PARAMETER=COLUMN")
            .repeatable();
    static final Option<String> ESTIMATE = Option.text("estimate", "the parameters and initial states to estimate")
            .withLabel("NAME,...")
            .required()
            .repeatable();
    static final Option<String> ERROR = Option.choice("error", "the error of an observation", "normal", "lognormal")
            .withDefault("normal");
    static final Option<String> SIGMA = Option.choice(
                    "sigma", "one size of error for all observed columns, or one for each", "shared", "separate")
            .withDefault("shared");
    static final Option<Assignment> BOUNDS = Option.assignment(
                    "bounds", "narrower limits for an estimate than the model's; either may be left out")
            .withLabel("NAME=LOW:HIGH")
            .repeatable();
    static final Option<Long> STARTS = Option.integer(
                    "starts", "the number of descents, the first from the model's values")
            .within(1, 10_000)
            .withDefault("24");
    static final Option<Long> SEED =
            Option.integer("seed", "the seed of the random starts").withDefault("1");
    static final Option<String> INTERVALS = Option.choice(
                    "intervals", "from the profile likelihood, or more quickly from standard errors", "profile", "wald")
            .withDefault("profile");
    static final Option<Double> LEVEL = Option.number("level", "the confidence level of the intervals")
            .within(0.5, 0.9999)
            .withDefault("0.95");
    static final Option<String> TIME = Option.text(
                    "time", "the column of times (default: one named year, time, t, ...)")
            .withLabel("COLUMN")
            .repeatable();
    static final Option<String> SHEET = Option.text(
                    "sheet", "the sheet of a workbook (default: the one with the columns)")
            .withLabel("NAME")
            .repeatable();
    static final Option<String> DECIMAL =
            Option.choice("decimal", "the decimal mark, where the data leave it open", "point", "comma");
    static final Option<Path> SAVE = Option.file("save", "write the fitted model to this file");

    private final Refugia refugia;
    private final ModelFiles files;

    @Activate
    public FitAnalyzer(@Reference Refugia refugia, @Reference ModelFiles files) {
        this.refugia = refugia;
        this.files = files;
    }

    @Override
    public String id() {
        return "fit";
    }

    @Override
    public String description() {
        return "Estimate parameters and initial states from time series";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                DATA, OBSERVE, INPUT, ESTIMATE, ERROR, SIGMA, BOUNDS, STARTS, SEED, INTERVALS, LEVEL, TIME, SHEET,
                DECIMAL, SAVE);
    }

    @Override
    public boolean acceptsDiscreteTime() {
        return true;
    }

    @Override
    public Result analyze(Analysis analysis) {
        return new Fitting(analysis, refugia, files).run();
    }
}
