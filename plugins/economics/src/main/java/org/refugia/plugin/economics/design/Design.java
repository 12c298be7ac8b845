package org.refugia.plugin.economics.design;

import org.refugia.plugin.economics.sustained.Sustained;

/** A size, and the steady state that the efforts chosen for it sustain. */
record Design(double size, Sustained state) {}
