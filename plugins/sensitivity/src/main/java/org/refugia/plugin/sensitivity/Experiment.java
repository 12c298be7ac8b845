package org.refugia.plugin.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.refugia.Analysis;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.Batch;
import org.refugia.internal.ensemble.Job;
import org.refugia.internal.ensemble.Remark;
import org.refugia.internal.ensemble.members.Members;
import org.refugia.internal.ensemble.trajectory.Plan;
import org.refugia.internal.ensemble.trajectory.TrajectoryJob;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.support.text.Numbers;
import org.refugia.result.Result;
import org.refugia.result.Value;
import org.refugia.system.CompiledSystem;

/**
 * What is measured on each member.
 *
 * @param outputs the names of the job's columns
 * @param subject what the outputs are, for a note
 */
record Experiment(List<String> outputs, Job<Batch> job, String subject) {

    static Experiment of(Analysis analysis, Members members) {
        Optional<String> analyzer = analysis.find(SensitivityAnalyzer.OF);
        if (analyzer.isPresent()) {
            return ofAnalyzer(analysis, members, analyzer.get());
        }
        Outputs outputs = Outputs.of(analysis);
        return analysis.find(SensitivityAnalyzer.UNTIL)
                .map(until -> atTime(analysis, members, outputs, until))
                .orElseGet(() -> inLongRun(analysis, members, outputs));
    }

    private static Experiment atTime(Analysis analysis, Members members, Outputs outputs, double until) {
        TrajectoryJob job =
                TrajectoryJob.of(analysis, analysis.system(), members, Plan.until(until, outputs.expressions()));
        String method = job.method().map(text -> "; " + text).orElse("");
        return new Experiment(outputs.names(), job, "the values at time " + Numbers.brief(until) + method);
    }

    private static Experiment inLongRun(Analysis analysis, Members members, Outputs outputs) {
        AttractorSearch search = AttractorSearch.with(analysis.simulator()).observing(outputs.expressions());
        Function<CompiledSystem, Reading> read = system -> {
            Ending ending = search.find(system);
            double[] means = ending.extent().mean();
            return new Reading(Arrays.copyOfRange(means, system.dimension(), means.length), ending.warnings());
        };
        Job<Batch> job = new OneByOne(analysis, members, outputs.names().size(), read);
        return new Experiment(outputs.names(), job, "the means on the attractor that each member reaches");
    }

    /** The outputs are the values that are numbers for the model as it was given. */
    private static Experiment ofAnalyzer(Analysis analysis, Members members, String analyzer) {
        Map<String, Value> values = analysis.delegate(analysis.system()).values();
        List<String> numeric = values.keySet().stream()
                .filter(name -> values.get(name) instanceof Value.Real)
                .toList();
        List<String> asked = analysis.all(SensitivityAnalyzer.OUTPUT);
        List<String> names =
                asked.isEmpty() ? numeric : asked.stream().distinct().toList();
        if (numeric.isEmpty() || !values.keySet().containsAll(names)) {
            throw new InputException("with --of, the outputs are the numbers among the analyzer's values, and those of "
                    + analyzer + " are: " + (numeric.isEmpty() ? "none" : String.join(", ", numeric)));
        }
        Function<CompiledSystem, Reading> read = system -> {
            Result result = analysis.delegate(system);
            double[] numbers = names.stream()
                    .mapToDouble(name -> result.values().containsKey(name) ? result.number(name) : Double.NaN)
                    .toArray();
            return new Reading(numbers, result.warnings());
        };
        return new Experiment(names, new OneByOne(analysis, members, names.size(), read), "the values of " + analyzer);
    }

    private record Reading(double[] numbers, List<String> warnings) {}

    /** A job for what cannot run in lanes. A member that fails does not stop the others. */
    private record OneByOne(Analysis analysis, Members members, int width, Function<CompiledSystem, Reading> read)
            implements Job<Batch> {
        @Override
        public long size() {
            return members.size();
        }

        @Override
        public int grain() {
            return 16;
        }

        @Override
        public Batch compute(long from, long to) {
            Batch.Builder batch = new Batch.Builder(from, to, width);
            for (long member = from; member < to; member++) {
                analysis.checkCancelled();
                try {
                    Reading reading = read.apply(members.apply(analysis.system(), member));
                    batch.set(member, 0, reading.numbers());
                    for (String warning : reading.warnings()) {
                        batch.remark(member, Remark.Kind.WARNING, warning);
                    }
                } catch (ComputationException | InputException e) {
                    batch.fail(member, String.valueOf(e.getMessage()));
                }
            }
            return batch.build();
        }
    }
}
