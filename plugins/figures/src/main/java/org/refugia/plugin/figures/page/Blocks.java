package org.refugia.plugin.figures.page;

import java.util.Collection;
import java.util.List;
import org.refugia.plugin.figures.drawing.Drawing;
import org.refugia.plugin.figures.drawing.Svg;
import org.refugia.plugin.figures.markup.Tag;

/** The small recurring parts of pages. */
public final class Blocks {
    private Blocks() {}

    public static List<Tag> warnings(Collection<String> warnings) {
        return warnings.stream().map(text -> remark("warning", "Warning", text)).toList();
    }

    public static List<Tag> notes(Collection<String> notes) {
        return notes.stream().map(text -> remark("note", "Note", text)).toList();
    }

    public static Tag failure(String reason) {
        return remark("failure", "Not computed", reason);
    }

    /** A paragraph that begins with a bold word or two. */
    public static Tag remark(String style, String lead, String text) {
        return Tag.of("p").styled(style).add(Tag.of("b", lead + ":")).text(" " + text);
    }

    /** Each panel is an image of its own, so that a phone can set them one below the other. */
    public static Tag figure(List<Drawing> panels) {
        Tag images = Tag.of("div")
                .styled("panels")
                .addAll(panels.stream().map(Svg::inline).toList());
        return Tag.of("figure").styled(panels.size() > 1 ? "wide" : "single").add(images);
    }

    /** Sets figures side by side where there is room. */
    public static List<Tag> gallery(List<Tag> figures) {
        return figures.isEmpty()
                ? List.of()
                : List.of(Tag.of("div").styled("gallery").addAll(figures));
    }

    /** What is folded away until the reader asks for it. */
    public static Tag folded(String summary, Tag content) {
        return Tag.of("details").add(Tag.of("summary", summary), content);
    }

    public static Tag link(String text, String target) {
        return Tag.of("a", text).with("href", target);
    }

    /** Such as "1 figure" or "2 figures". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
