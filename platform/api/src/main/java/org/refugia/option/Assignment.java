package org.refugia.option;

/** The two sides of {@code name=text}, split at the first equals sign and trimmed. */
public record Assignment(String name, String text) {}
