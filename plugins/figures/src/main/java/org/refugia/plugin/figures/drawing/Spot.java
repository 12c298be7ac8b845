package org.refugia.plugin.figures.drawing;

/** A place in a drawing, or the way between two. The origin is at the top left, and y runs down. */
public record Spot(double x, double y) {
    public Spot plus(double dx, double dy) {
        return new Spot(x + dx, y + dy);
    }

    public Spot plus(Spot way) {
        return plus(way.x, way.y);
    }

    public Spot minus(Spot other) {
        return plus(-other.x, -other.y);
    }

    public Spot times(double factor) {
        return new Spot(x * factor, y * factor);
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    /** The way of length one in this direction. */
    public Spot unit() {
        return times(1 / length());
    }

    /** This way, turned by a right angle. */
    public Spot across() {
        return new Spot(-y, x);
    }
}
