package org.refugia.plugin.figures.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.refugia.plugin.figures.markup.Tag;

/** One HTML document. It has no script and loads nothing, and its security policy tells the browser so. */
public final class Page {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
    private static final int LEAST_SECTIONS_FOR_CONTENTS = 3;

    private final String title;
    private final Tag header = Tag.of("header");
    private final List<Tag> contents = new ArrayList<>();
    private final Tag main = Tag.of("main");

    /** Starts a page whose title stands below a small line that says what it is. */
    public Page(Tag kicker, String title) {
        this.title = title;
        header.add(kicker.styled("kicker"), Tag.of("h1", title));
    }

    /** Adds to what stands between the title and the list of contents. */
    public void introduce(Tag block) {
        header.newLine().add(block);
    }

    /** Adds a section, unless it is empty. */
    public void section(String id, String heading, List<Tag> blocks) {
        if (blocks.isEmpty()) {
            return;
        }
        contents.add(Tag.of("a", heading).with("href", "#" + id));
        Tag section = Tag.of("section").with("id", id).add(Tag.of("h2", heading));
        blocks.forEach(block -> section.newLine().add(block));
        main.newLine().add(section);
    }

    public String html() {
        Tag head = Tag.of("head")
                .add(Tag.of("meta").with("charset", "utf-8"))
                .add(Tag.of("meta").with("name", "viewport").with("content", "width=device-width, initial-scale=1"))
                .add(Tag.of("meta")
                        .with("http-equiv", "Content-Security-Policy")
                        .with("content", POLICY))
                .add(Tag.of("link").with("rel", "icon").with("href", "data:,"))
                .add(Tag.of("title", title))
                .newLine()
                .add(Tag.of("style", styleSheet()));
        Tag body = Tag.of("body").add(header).newLine();
        if (contents.size() >= LEAST_SECTIONS_FOR_CONTENTS) {
            body.add(Tag.of("nav").with("aria-label", "Contents").addAll(contents));
        }
        body.add(main).newLine().add(Tag.of("footer", "Computed by Refugia."));
        return "<!DOCTYPE html>\n"
                + Tag.of("html").with("lang", "en").add(head).newLine().add(body) + "\n";
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?s)/\\*.*?\\*/|\\n\\s*", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
