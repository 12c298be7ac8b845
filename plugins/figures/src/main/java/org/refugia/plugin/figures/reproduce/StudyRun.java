package org.refugia.plugin.figures.reproduce;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.refugia.Refugia;
import org.refugia.chart.Chart;
import org.refugia.fault.ComputationException;
import org.refugia.plugin.figures.drawing.Drawing;
import org.refugia.plugin.figures.job.Job;
import org.refugia.plugin.figures.job.Jobs;
import org.refugia.plugin.figures.job.Outcome;
import org.refugia.plugin.figures.plot.Plotter;
import org.refugia.plugin.figures.reproduce.StudyLab.Warned;
import org.refugia.result.Table;
import org.refugia.study.Finding;
import org.refugia.study.Part;
import org.refugia.study.Study;
import org.refugia.study.Verdict;

/** One study in one reproduction: its parts, each with the job that computes it. */
final class StudyRun {
    /** A figure's panels as they look, and the data behind them. */
    record Drawn(List<Drawing> panels, Table data) {}

    /**
     * A part and its job.
     *
     * @param name how the paper calls it
     * @param slug its anchor in the page, and its files' name without the ending
     */
    record Item<P, T>(P part, String name, String slug, Job<Warned<T>> job) {
        Outcome<Warned<T>> outcome() {
            return job.outcome();
        }
    }

    private final String id;
    private final StudyLab lab;
    private final Set<String> slugs = new HashSet<>();
    private final List<Part> unscheduled = new ArrayList<>();
    private final List<Item<Part.Figure, Drawn>> figures = new ArrayList<>();
    private final List<Item<Part.Tabulation, Table>> tables = new ArrayList<>();
    private final List<Item<Part.Claim, Finding>> claims = new ArrayList<>();
    private final String title;
    private final String citation;
    private final List<String> assumptions;

    /** Asks the study all that there is to ask, so that nothing fails later, when its page is written. */
    StudyRun(String id, Study study, Refugia refugia) {
        this.id = id;
        lab = new StudyLab(refugia);
        title = study.title().strip();
        citation = study.citation().strip();
        assumptions = List.copyOf(study.assumptions());
        unscheduled.addAll(List.copyOf(study.parts(lab)));
    }

    /** Makes a job of the next part, and tells whether there was one. */
    boolean scheduleNext(Jobs jobs) {
        if (unscheduled.isEmpty()) {
            return false;
        }
        Part part = unscheduled.remove(0);
        if (part instanceof Part.Figure figure) {
            figures.add(item(
                    figure,
                    "Figure " + figure.number(),
                    () -> draw(figure.panels().get()),
                    jobs));
        } else if (part instanceof Part.Tabulation table) {
            tables.add(item(table, "Table " + table.number(), table.table(), jobs));
        } else if (part instanceof Part.Claim claim) {
            claims.add(item(claim, claim.place(), claim.check(), jobs));
        }
        return true;
    }

    private <P, T> Item<P, T> item(P part, String name, Supplier<T> work, Jobs jobs) {
        String plain = String.valueOf(name).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9.]+", "-");
        String slug = plain;
        for (int twin = 2; !(part instanceof Part.Claim) && !slugs.add(slug); twin++) {
            slug = plain + "_" + twin;
        }
        return new Item<>(part, name, slug, jobs.add(() -> StudyLab.listeningTo(() -> present(work.get()))));
    }

    private static <T> T present(T value) {
        if (value == null) {
            throw new ComputationException("the study gave nothing for it");
        }
        return value;
    }

    private static Drawn draw(List<Chart> panels) {
        if (panels.isEmpty()) {
            throw new ComputationException("the study gave no panel for it");
        }
        return new Drawn(Plotter.drawPanels(panels), ChartData.of(panels));
    }

    String id() {
        return id;
    }

    String title() {
        return title;
    }

    String citation() {
        return citation;
    }

    List<String> assumptions() {
        return assumptions;
    }

    List<Item<Part.Figure, Drawn>> figures() {
        return figures;
    }

    List<Item<Part.Tabulation, Table>> tables() {
        return tables;
    }

    List<Item<Part.Claim, Finding>> claims() {
        return claims;
    }

    List<String> strayWarnings() {
        return lab.strayWarnings();
    }

    long count(Verdict verdict) {
        return claims.stream()
                .flatMap(claim -> claim.outcome().result().stream())
                .filter(finding -> finding.value().verdict() == verdict)
                .count();
    }

    /** Each part that was not computed, with the reason. */
    List<String> failures() {
        return Stream.of(figures, tables, claims)
                .<Item<?, ?>>flatMap(List::stream)
                .filter(item -> item.outcome().result().isEmpty())
                .map(item -> id + ", " + item.name() + ": " + item.outcome().reason())
                .toList();
    }
}
