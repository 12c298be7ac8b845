package org.refugia.plugin.policy;

import java.util.function.DoubleUnaryOperator;
import org.refugia.Request;

/** The closed-form solution of the Gordon-Schaefer problem (Clark, Mathematical Bioeconomics, chapter 2). */
record Clark(double r, double capacity, double q, double p, double c, double delta, double most, double start) {
    /** The parameters of {@link Models#schaefer}. */
    static Clark standard(double start) {
        return new Clark(0.71, 80.5, 0.01, 2, 0.4, 0.05, 100, start);
    }

    Request applyTo(Request request) {
        return request.set("r", r)
                .set("K", capacity)
                .set("q", q)
                .set("p", p)
                .set("c", c)
                .set("delta", delta)
                .set("E_max", most)
                .initial("x", start);
    }

    /** The golden rule. */
    double stock() {
        double openAccess = c / (p * q * capacity);
        double b = openAccess + 1 - delta / r;
        return capacity / 4 * (b + Math.sqrt(b * b + 8 * openAccess * delta / r));
    }

    double effort() {
        return r * (1 - stock() / capacity) / q;
    }

    double rent() {
        return (p * q * stock() - c) * effort();
    }

    double firstEffort() {
        return start > stock() ? most : 0;
    }

    /** When the most rapid approach arrives: 1/x relaxes exponentially under a constant effort. */
    double arrival() {
        double growth = r - q * firstEffort();
        double level = r / (capacity * growth);
        return Math.log((1 / start - level) / (1 / stock() - level)) / growth;
    }

    double presentValue() {
        return earned(firstEffort(), start, arrival()) + Math.exp(-delta * arrival()) * rent() / delta;
    }

    double stockAt(double effort, double from, double time) {
        double growth = r - q * effort;
        double level = r / (capacity * growth);
        return 1 / (level + (1 / from - level) * Math.exp(-growth * time));
    }

    /** The discounted rent of a constant effort, by Simpson's rule. */
    double earned(double effort, double from, double duration) {
        DoubleUnaryOperator rent = t -> Math.exp(-delta * t) * (p * q * stockAt(effort, from, t) - c) * effort;
        int steps = 2000;
        double sum = rent.applyAsDouble(0) + rent.applyAsDouble(duration);
        for (int k = 1; k < steps; k++) {
            sum += (k % 2 == 0 ? 2 : 4) * rent.applyAsDouble(duration * k / steps);
        }
        return sum * duration / steps / 3;
    }
}
