package org.refugia.plugin.xppaut;

import org.refugia.fault.InputException;
import org.refugia.fault.Place;

/** One statement, or a part of one, and where it began. */
record Line(Place place, String text) {
    Line with(String part) {
        return new Line(place, part.strip());
    }

    InputException error(String message) {
        return new InputException(place, message);
    }

    InputException unsupported(String feature) {
        return error(feature + " not supported");
    }
}
