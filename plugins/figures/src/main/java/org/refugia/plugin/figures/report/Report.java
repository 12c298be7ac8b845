package org.refugia.plugin.figures.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.refugia.Monitor;
import org.refugia.Request;
import org.refugia.fault.InputException;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;
import org.refugia.model.ModelDefinition;
import org.refugia.plugin.figures.job.Job;
import org.refugia.plugin.figures.job.Jobs;
import org.refugia.plugin.figures.job.Outcome;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.page.Blocks;
import org.refugia.plugin.figures.page.Page;
import org.refugia.result.Result;

/** The analyses of a report, and their order on its page. Making one runs them. */
final class Report {
    private static final int MOST_EFFORTS = 4;

    private final Scenario scenario;
    private final Jobs jobs;
    private final List<Section> sections = new ArrayList<>();

    private record Section(String id, String heading, List<Job<Chapter>> chapters) {}

    Report(Scenario scenario, double secondsEach, Monitor monitor) {
        this.scenario = scenario;
        jobs = new Jobs(secondsEach, Runtime.getRuntime().availableProcessors(), monitor);
        Job<Chapter> referencePoints = chapter(() -> scenario.request("reference-points"));
        section("time", "Time series and phase portrait", List.of(jobs.add(() -> Chapter.ofSimulation(scenario))));
        section("equilibria", "Equilibria and their stability", List.of(chapter(() -> scenario.request("equilibria"))));
        section("long-run", "Where the initial state ends", List.of(chapter(() -> scenario.request("stability"))));
        jobs.run(0, 0.3);

        // The reference points tell how far to vary the effort.
        Optional<Result> references = referencePoints.outcome().result().map(Chapter::result);
        Ranges ranges = new Ranges(scenario, references);
        section("effort", "Bifurcations in effort", bifurcationsInEffort(ranges));
        section("reserve", "Bifurcations in reserve size", List.of(chapter(() -> bifurcation(ranges.ofReserve()))));
        section("reference-points", "Reference points", List.of(referencePoints));
        section("optimum", "Optimal steady state", List.of(chapter(() -> scenario.request("optimum"))));
        section("policy", "Optimal policy", List.of(chapter(() -> scenario.request("policy"))));
        section("design", "Reserve design", List.of(chapter(() -> design(ranges))));
        jobs.run(0.3, 1);
    }

    private List<Job<Chapter>> bifurcationsInEffort(Ranges ranges) {
        Fishery fishery = scenario.model().fishery();
        if (fishery.efforts().isEmpty()) {
            return List.of(refusal("the model names no effort; add effort to its [fishery]"));
        }
        List<Job<Chapter>> chapters = new ArrayList<>();
        for (Effort effort : fishery.efforts()) {
            if (chapters.size() == MOST_EFFORTS) {
                chapters.add(refusal(
                        "only the first " + MOST_EFFORTS + " efforts are varied here; use bifurcate for the others"));
                break;
            }
            chapters.add(chapter(() -> bifurcation(ranges.of(effort))));
        }
        return chapters;
    }

    private Request bifurcation(String variation) {
        return scenario.request("bifurcate").option("vary", variation);
    }

    private Request design(Ranges ranges) {
        Request request = scenario.request("design");
        return ranges.reserveIsBounded() ? request : request.option("vary", ranges.ofReserve());
    }

    private Job<Chapter> chapter(Supplier<Request> request) {
        return jobs.add(() -> Chapter.compute(scenario, request.get()));
    }

    private Job<Chapter> refusal(String reason) {
        return jobs.add(() -> {
            throw new InputException(reason);
        });
    }

    private void section(String id, String heading, List<Job<Chapter>> chapters) {
        sections.add(new Section(id, heading, chapters));
    }

    String html() {
        ModelDefinition model = scenario.model();
        Page page =
                new Page(Tag.of("p", "Report on " + model.id()), model.title().isBlank() ? model.id() : model.title());
        if (!model.source().isBlank()) {
            page.introduce(Tag.of("p", model.source()).styled("citation"));
        }
        page.section(
                "equations",
                "Equations",
                new EquationsView(model, scenario.system().algebra()).blocks());
        page.section("parameters", "Parameters and initial state", new ValuesView(scenario).blocks());
        for (Section section : sections) {
            page.section(
                    section.id,
                    section.heading,
                    section.chapters.stream()
                            .flatMap(job -> blocks(job.outcome()).stream())
                            .toList());
        }
        return page.html();
    }

    private static List<Tag> blocks(Outcome<Chapter> outcome) {
        if (outcome instanceof Outcome.Refused) {
            return List.of(Blocks.remark("skipped", "Does not apply", outcome.reason()));
        }
        return outcome.result().map(Chapter::blocks).orElseGet(() -> List.of(Blocks.failure(outcome.reason())));
    }

    /** The parts that apply to the model, but broke down. */
    List<String> failures() {
        return sections.stream()
                .flatMap(section -> section.chapters.stream()
                        .map(Job::outcome)
                        .filter(Outcome.Failed.class::isInstance)
                        .map(outcome -> "the part '" + section.heading + "' is missing: " + outcome.reason()))
                .toList();
    }
}
