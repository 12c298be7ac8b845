package org.refugia.plugin.figures.reproduce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.refugia.Refugia;
import org.refugia.Selection;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.FileErrors;
import org.refugia.internal.support.spi.Invocation;
import org.refugia.plugin.figures.job.Job;
import org.refugia.plugin.figures.job.Jobs;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.study.Study;
import org.refugia.study.Verdict;

/** One call of {@code reproduce}: it computes the studies, writes all that it can, and only then reports failures. */
record Reproduction(Refugia refugia, Studies studies, Invocation invocation) {
    void write(Path out, double secondsEach) {
        Map<String, Study> chosen = studies.chosen(invocation.arguments());
        SiteFiles files = new SiteFiles(refugia.exporter("csv"));
        List<String> faults = new ArrayList<>(invocation.arguments().isEmpty() ? studies.faults() : List.of());
        try {
            SiteFolder folder = new SiteFolder(out);
            folder.checkRoomFor(Stream.concat(
                            Stream.of(IndexPage.FILE), chosen.keySet().stream().map(id -> id + ".html"))
                    .toList());
            List<StudyRun> runs = compute(chosen, secondsEach, faults);
            List<String> earlier = studies.ids().stream()
                    .filter(id -> runs.stream().map(StudyRun::id).noneMatch(id::equals) && folder.hasPageOf(id))
                    .toList();
            runs.forEach(run -> new StudyPage(run, files).write());
            files.addText(IndexPage.FILE, IndexPage.of(runs, earlier, faults));
            folder.write(files.contents(), earlier, warning -> invocation.err().println("warning: " + warning));
            refugia.export(
                    Result.builder().table("counts", counts(runs)).build(),
                    "table",
                    Selection.DEFAULT,
                    invocation.out());
            invocation.out().println("\nOpen " + out.resolve(IndexPage.FILE));
            runs.forEach(run -> faults.addAll(run.failures()));
        } catch (IOException e) {
            throw new InputException("cannot write into " + out + ": " + FileErrors.reason(e), e);
        }
        if (!faults.isEmpty()) {
            throw new ComputationException(
                    "the pages are written, but these were not computed:\n  " + String.join("\n  ", faults));
        }
    }

    private List<StudyRun> compute(Map<String, Study> chosen, double secondsEach, List<String> faults) {
        // Twice the cores, because parts wait for each other's shared work.
        Jobs jobs = new Jobs(secondsEach, 2 * Runtime.getRuntime().availableProcessors(), invocation.monitor());
        Map<String, Job<StudyRun>> outlines = new LinkedHashMap<>();
        chosen.forEach((id, study) -> outlines.put(id, jobs.add(() -> new StudyRun(id, study, refugia))));
        jobs.run(0, 0);
        List<StudyRun> runs = new ArrayList<>();
        outlines.forEach((id, outline) -> outline.outcome()
                .result()
                .ifPresentOrElse(
                        runs::add,
                        () -> faults.add(id + ": " + outline.outcome().reason())));
        // The studies take turns: neighbours within one tend to share their work, and would only wait for it.
        List<StudyRun> withPartsLeft = new ArrayList<>(runs);
        while (!withPartsLeft.isEmpty()) {
            withPartsLeft.removeIf(run -> !run.scheduleNext(jobs));
        }
        jobs.run(0, 1);
        return runs;
    }

    private static Table counts(List<StudyRun> runs) {
        Map<String, ToLongFunction<StudyRun>> columns = new LinkedHashMap<>();
        columns.put("figures", run -> run.figures().size());
        columns.put("tables", run -> run.tables().size());
        columns.put("claims", run -> run.claims().size());
        for (Verdict verdict : Verdict.values()) {
            columns.put(Verdicts.word(verdict), run -> run.count(verdict));
        }
        Table.Builder table =
                Table.builder().columns("paper").columns(columns.keySet().toArray(String[]::new));
        runs.forEach(run -> table.row(totals(run.id(), List.of(run), columns)));
        return runs.size() > 1 ? table.row(totals("all", runs, columns)).build() : table.build();
    }

    private static Object[] totals(String name, List<StudyRun> runs, Map<String, ToLongFunction<StudyRun>> columns) {
        return Stream.concat(
                        Stream.of(name),
                        columns.values().stream()
                                .map(count -> runs.stream().mapToLong(count).sum()))
                .toArray();
    }
}
