package org.refugia.plugin.figures.plot;

import java.util.List;
import org.refugia.chart.Point;
import org.refugia.plugin.figures.drawing.Spot;

/** A parallel projection of the unit cube onto the sheet, given by where its origin and its three edges go. */
record View(Spot origin, Spot alongX, Spot alongY, Spot alongZ) {
    /** Shows the floor of the cube as an upright rectangle. */
    static View flat(double left, double top, double width, double height) {
        return new View(new Spot(left, top + height), new Spot(width, 0), new Spot(0, -height), new Spot(0, 0));
    }

    Spot at(double x, double y, double z) {
        return new Spot(
                origin.x() + x * alongX.x() + y * alongY.x() + z * alongZ.x(),
                origin.y() + x * alongX.y() + y * alongY.y() + z * alongZ.y());
    }

    Spot at(Point shares) {
        return at(shares.x(), shares.y(), shares.z());
    }

    /** The corners of a rectangle on the floor. */
    List<Spot> rectangle(double x0, double y0, double x1, double y1) {
        return List.of(at(x0, y0, 0), at(x1, y0, 0), at(x1, y1, 0), at(x0, y1, 0));
    }

    /** The closed line around the floor. */
    List<Spot> border() {
        return List.of(at(0, 0, 0), at(1, 0, 0), at(1, 1, 0), at(0, 1, 0), at(0, 0, 0));
    }
}
