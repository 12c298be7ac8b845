package org.refugia.plugin.economics.reference;

import org.refugia.chart.Layer.Shape;

/** The kinds of reference point. */
enum Landmark {
    UNFISHED("unfished", "the unfished state", Shape.CIRCLE),
    MEY("mey", "MEY", Shape.DIAMOND),
    MSY("msy", "MSY", Shape.CIRCLE),
    OPEN_ACCESS("open_access", "open access", Shape.SQUARE),
    FIRST_LOSS("first_loss", "first loss", Shape.CROSS),
    FOLD("fold", "tipping point", Shape.OPEN_CIRCLE),
    CRITICAL("critical", "critical effort", Shape.TRIANGLE);

    /** Its name in results. */
    final String key;

    /** Its name in sentences and legends. */
    final String title;

    final Shape shape;

    Landmark(String key, String title, Shape shape) {
        this.key = key;
        this.title = title;
        this.shape = shape;
    }
}
