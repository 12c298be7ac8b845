package org.refugia.plugin.figures.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.refugia.plugin.figures.drawing.Drawing;
import org.refugia.plugin.figures.drawing.Svg;
import org.refugia.plugin.figures.markup.Tag;
import org.refugia.plugin.figures.page.Blocks;
import org.refugia.plugin.figures.page.Page;
import org.refugia.plugin.figures.page.TableView;
import org.refugia.plugin.figures.reproduce.StudyLab.Warned;
import org.refugia.plugin.figures.reproduce.StudyRun.Drawn;
import org.refugia.plugin.figures.reproduce.StudyRun.Item;
import org.refugia.result.Table;
import org.refugia.study.Finding;
import org.refugia.study.Part;

/** The page of one study, {@code ID.html}, and the files that it links to, in the folder {@code ID}. */
record StudyPage(StudyRun run, SiteFiles files) {
    private static final int MOST_ROWS = 200;
    private static final List<String> CLAIM_HEADINGS =
            List.of("Place", "Statement", "Printed", "Computed", "Verdict", "Reason");

    void write() {
        Page page = new Page(Tag.of("p").add(Blocks.link("All papers", IndexPage.FILE)), run.title());
        page.introduce(Tag.of("p", run.citation()).styled("citation"));
        page.introduce(Verdicts.counts(run));
        Blocks.warnings(run.strayWarnings()).forEach(page::introduce);
        page.section("assumptions", "Assumptions", assumptions());
        page.section("claims", "Claims", claims());
        page.section(
                "figures",
                "Figures",
                Blocks.gallery(run.figures().stream().map(this::figure).toList()));
        page.section("tables", "Tables", run.tables().stream().map(this::table).toList());
        files.addText(run.id() + ".html", page.html());
    }

    private List<Tag> assumptions() {
        List<Tag> items =
                run.assumptions().stream().map(text -> Tag.of("li", text)).toList();
        return items.isEmpty() ? items : List.of(Tag.of("ul").addAll(items));
    }

    private List<Tag> claims() {
        if (run.claims().isEmpty()) {
            return List.of();
        }
        Table.Builder table =
                Table.builder().columns("place", "statement", "printed", "computed", "verdict", "reason", "warnings");
        List<List<Tag>> rows = new ArrayList<>();
        for (Item<Part.Claim, Finding> item : run.claims()) {
            Part.Claim claim = item.part();
            Optional<Finding> finding = item.outcome().result().map(Warned::value);
            String computed = finding.map(Finding::computed).orElse("");
            String verdict = finding.map(Finding::verdict).map(Verdicts::word).orElse(Verdicts.NOT_COMPUTED);
            String reason = finding.map(Finding::reason).orElse(item.outcome().reason());
            table.row(
                    claim.place(),
                    claim.statement(),
                    claim.printed(),
                    computed,
                    verdict,
                    reason,
                    String.join("; ", warnings(item)));
            rows.add(List.of(
                    Tag.of("b", claim.place()),
                    Tag.of("span", claim.statement()),
                    Tag.of("span", claim.printed()),
                    Tag.of("span", computed),
                    Verdicts.badge(verdict, verdict),
                    Tag.of("div", reason).addAll(Blocks.warnings(warnings(item)))));
        }
        Tag download = Tag.of("p").styled("files").add(csv("claims", table.build()));
        return List.of(Verdicts.key(), TableView.ofCards("claims", CLAIM_HEADINGS, rows), download);
    }

    private Tag figure(Item<Part.Figure, Drawn> item) {
        Part.Figure figure = item.part();
        return framed(item, figure.caption(), figure.assumptions(), (drawn, caption) -> {
            String image = path(item.slug() + ".svg");
            files.addText(image, Svg.document(Drawing.ofPanels(drawn.panels())));
            caption.add(Tag.of("p").styled("files").add(Blocks.link("SVG", image), csv(item.slug(), drawn.data())));
            return Blocks.figure(drawn.panels()).add(caption);
        });
    }

    private Tag table(Item<Part.Tabulation, Table> item) {
        Part.Tabulation table = item.part();
        return framed(item, table.caption(), table.assumptions(), (rows, caption) -> {
            caption.add(Tag.of("p").styled("files").add(csv(item.slug(), rows)));
            return Tag.of("figure").styled("table").add(caption, TableView.of(rows, MOST_ROWS));
        });
    }

    /** A numbered part with its caption. One that was not computed keeps its place, and gives the reason. */
    private static <T> Tag framed(
            Item<?, T> item, String text, List<String> assumptions, BiFunction<T, Tag, Tag> view) {
        Tag caption = Tag.of("figcaption")
                .add(Tag.of("p").add(Tag.of("b", item.name() + ".")).text(" " + text));
        if (!assumptions.isEmpty()) {
            List<String> sentences = assumptions.stream()
                    .map(one -> one.endsWith(".") ? one : one + ".")
                    .toList();
            caption.add(Blocks.remark("note", "Assumed", String.join(" ", sentences)));
        }
        caption.addAll(Blocks.warnings(warnings(item)));
        return item.outcome()
                .result()
                .map(computed -> view.apply(computed.value(), caption))
                .orElseGet(
                        () -> Tag.of("figure").add(Blocks.failure(item.outcome().reason()), caption))
                .with("id", item.slug());
    }

    private static List<String> warnings(Item<?, ?> item) {
        return item.outcome().result().map(Warned::warnings).orElse(List.of());
    }

    private Tag csv(String name, Table table) {
        files.addTable(path(name + ".csv"), table);
        return Blocks.link("CSV", path(name + ".csv"));
    }

    private String path(String file) {
        return run.id() + "/" + file;
    }
}
