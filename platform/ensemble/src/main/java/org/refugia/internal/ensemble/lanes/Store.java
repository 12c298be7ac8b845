package org.refugia.internal.ensemble.lanes;

/** Writes a term to a row. */
public record Store(int row, Term term) {}
