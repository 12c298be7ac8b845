package org.refugia.plugin.figures.reproduce;

import java.util.List;
import org.refugia.plugin.figures.drawing.Svg;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.page.Blocks;
import org.refugia.plugin.figures.page.Page;

/** The first page of a reproduction: each study with its counts and its first figure. */
final class IndexPage {
    static final String FILE = "index.html";

    private IndexPage() {}

    /**
     * The page.
     *
     * @param earlier the studies that were not run now, but whose pages are in the folder
     * @param faults why studies have no page
     */
    static String of(List<StudyRun> runs, List<String> earlier, List<String> faults) {
        Page page = new Page(Tag.of("p", "refugia reproduce"), "Papers, recomputed from their equations");
        page.introduce(Verdicts.key());
        faults.forEach(fault -> page.introduce(Blocks.failure(fault)));
        page.section("papers", "Papers", runs.stream().map(IndexPage::entry).toList());
        page.section(
                "earlier",
                "From earlier runs",
                earlier.stream()
                        .map(id -> Tag.of("p").add(Blocks.link(id, id + ".html")))
                        .toList());
        return page.html();
    }

    private static Tag entry(StudyRun run) {
        String contents = Blocks.counted(run.figures().size(), "figure") + ", "
                + Blocks.counted(run.tables().size(), "table") + ", "
                + Blocks.counted(run.claims().size(), "claim");
        Tag entry = Tag.of("article")
                .add(Tag.of("div")
                        .add(Tag.of("h3").add(Blocks.link(run.title(), run.id() + ".html")))
                        .add(Tag.of("p", run.citation()).styled("citation"))
                        .add(Tag.of("p", contents), Verdicts.counts(run)));
        run.figures().stream()
                .flatMap(figure -> figure.outcome().result().stream())
                .findFirst()
                .ifPresent(drawn -> entry.add(Svg.inline(drawn.value().panels().get(0))));
        return entry;
    }
}
