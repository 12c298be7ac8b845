package org.refugia.plugin.figures.markup;

import org.refugia.internal.support.text.Printable;

/** An element under construction. All text and every attribute's value is escaped; there is no way around that. */
public final class Tag {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final StringBuilder content = new StringBuilder();

    private Tag(String name) {
        this.name = name;
    }

    public static Tag of(String name) {
        return new Tag(name);
    }

    public static Tag of(String name, String text) {
        return new Tag(name).text(text);
    }

    public Tag with(String attribute, String value) {
        attributes.append(' ').append(attribute).append("=\"");
        attributes.append(escaped(value).replace("\"", "&quot;")).append('"');
        return this;
    }

    public Tag styled(String className) {
        return with("class", className);
    }

    public Tag text(String text) {
        content.append(escaped(text));
        return this;
    }

    /** Appends children as they are now. Later changes to them are not seen. */
    public Tag add(Tag... children) {
        for (Tag child : children) {
            child.appendTo(content);
        }
        return this;
    }

    public Tag addAll(Iterable<Tag> children) {
        children.forEach(this::add);
        return this;
    }

    /** Breaks the line in the source, for those who read or compare it. */
    public Tag newLine() {
        content.append('\n');
        return this;
    }

    private void appendTo(StringBuilder markup) {
        markup.append('<').append(name).append(attributes);
        if (content.isEmpty() && mayCloseItself()) {
            markup.append("/>");
        } else {
            markup.append('>').append(content).append("</").append(name).append('>');
        }
    }

    private boolean mayCloseItself() {
        return switch (name) {
            case "meta", "link", "br", "path", "rect" -> true;
            default -> false;
        };
    }

    private static String escaped(String text) {
        return Printable.line(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    @Override
    public String toString() {
        StringBuilder markup = new StringBuilder();
        appendTo(markup);
        return markup.toString();
    }
}
