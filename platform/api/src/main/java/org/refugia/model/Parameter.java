package org.refugia.model;

/** A constant of the equations. A value outside {@code min} to {@code max}, both included, is refused. */
public record Parameter(String name, double value, double min, double max, String unit, String about) {
    /** A parameter that may take any finite value. */
    public static Parameter of(String name, double value) {
        return new Parameter(name, value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "", "");
    }

    public Parameter withValue(double value) {
        return new Parameter(name, value, min, max, unit, about);
    }

    public Parameter withMin(double min) {
        return new Parameter(name, value, min, max, unit, about);
    }

    public Parameter withMax(double max) {
        return new Parameter(name, value, min, max, unit, about);
    }

    public Parameter withUnit(String unit) {
        return new Parameter(name, value, min, max, unit, about);
    }

    public Parameter withAbout(String about) {
        return new Parameter(name, value, min, max, unit, about);
    }
}
