package org.refugia.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A named scenario: other values for some parameters ({@code set}) and for some initial states. */
public record Preset(String name, String about, Map<String, Double> set, Map<String, Double> initial) {
    public Preset {
        set = Collections.unmodifiableMap(new TreeMap<>(set));
        initial = Collections.unmodifiableMap(new TreeMap<>(initial));
    }
}
