package org.refugia.plugin.bifurcation.output;

import org.refugia.chart.Layer.Shape;
import org.refugia.plugin.bifurcation.cycle.CycleBifurcation;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;

/** How charts name and mark each type of bifurcation. */
final class Symbols {
    private Symbols() {}

    static String name(Bifurcation.Kind type) {
        return switch (type) {
            case FOLD -> "fold";
            case BRANCH -> "branch point";
            case HOPF -> "Hopf point";
            case BORDER -> "border collision";
        };
    }

    static Shape shape(Bifurcation.Kind type) {
        return switch (type) {
            case FOLD -> Shape.TRIANGLE;
            case BRANCH -> Shape.SQUARE;
            case HOPF -> Shape.CIRCLE;
            case BORDER -> Shape.CROSS;
        };
    }

    static String name(CycleBifurcation.Kind type) {
        return switch (type) {
            case CYCLE_FOLD -> "fold of cycles";
            case CYCLE_BRANCH -> "branch point of cycles";
            case PERIOD_DOUBLING -> "period doubling";
            case TORUS -> "torus";
        };
    }

    static Shape shape(CycleBifurcation.Kind type) {
        return switch (type) {
            case CYCLE_FOLD -> Shape.TRIANGLE;
            case CYCLE_BRANCH -> Shape.SQUARE;
            case PERIOD_DOUBLING -> Shape.DIAMOND;
            case TORUS -> Shape.OPEN_CIRCLE;
        };
    }
}
