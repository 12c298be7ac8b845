package org.refugia.internal.ensemble.trajectory;

import java.util.List;
import java.util.Map;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;

/** A model with one parameter {@code a}, from 0 to 1, that tries something of the lanes. */
record Trial(String name, double until, ModelDefinition.Builder model) {
    static ModelDefinition.Builder base() {
        return ModelDefinition.builder("test").parameter("a", 0);
    }

    static List<Trial> all() {
        return List.of(
                new Trial(
                        "ricker",
                        20,
                        base().state("x", 0.1, "x*(exp(1 + a - x) - 1) - 0.2*x*y")
                                .state("y", 1, "y*(x - 0.5)")),
                new Trial(
                        "four day season",
                        10,
                        base().state("x", 1, "0.3*x*(1 - x) - if(mod(t, 1) >= a/2 and mod(t, 1) < a/2 + 0.01, 50, 0)*x")
                                .event(new Event(new Event.Every("1", "0.25"), Map.of("x", "x + 0.01")))),
                new Trial("season at a crest", 40, base().state("x", 1, "-if(sin(2*pi*t + a) > 0.9995, 2, 0)*x")),
                new Trial("season by max", 40, base().state("x", 1, "-max(0, cos(2*pi*t + a) - 0.999)*1000*x")),
                new Trial("one short window", 1000, base().state("x", 1, "-if((t - 700 - a)^2 < 0.0001, 30, 0)*x")),
                new Trial("bell", 1000, base().state("x", 1, "-30*exp(-1e4*(t - 700 - a)^2)*x")),
                new Trial("yearly bell", 12, base().state("x", 1, "-30*exp(-((mod(t, 1) - 0.2 - a/2)/0.002)^2)*x")),
                new Trial(
                        "soft window",
                        1000,
                        base().state("x", 1, "(tanh(200*(t - 700.5 - a)) - tanh(200*(t - 700)))*x/2")),
                new Trial("high power of a sine", 12, base().state("x", 1, "-3*sin(pi*t + a)^2000*x")),
                new Trial("stairs", 7, base().state("x", 0.5, "1 + a*floor(x) + ceil(t)/10 - sign(x - 3)/2")),
                new Trial("window in the state", 10, base().state("x", 0, "if(abs(x - 4 - a) < 0.01, 0.01, 1)")),
                new Trial("capped harvest", 30, base().state("x", 2, "x*(1 - x) - min(0.3*a, 0.5*x)")),
                new Trial(
                        "pulses",
                        30,
                        base().state("x", 0.1, "x*(1 - x)")
                                .event(new Event(new Event.When("x > 0.8"), Map.of("x", "0.2 + a/2")))
                                .event(new Event(new Event.At("0"), Map.of("x", "2*x")))),
                new Trial(
                        "event at the end",
                        0.3,
                        base().state("x", 1, "a").event(new Event(new Event.Every("0.1", "0.1"), Map.of("x", "2*x")))),
                new Trial(
                        "slides along a threshold",
                        20,
                        base().state("x", 1, "x*(1 - x) - if(x > 0.3 + a/2, 1, 0)")
                                .state("landed", 0, "if(x > 0.3 + a/2, 1, 0)")),
                new Trial(
                        "slides and leaves",
                        21,
                        base().state("x", 1, "x*(1 - x)*(1 + 1.2*sin(t)) - if(x + y^2 > 0.7 + a/4, 0.4, 0)")
                                .state("y", 0.2, "0.2*(x - y)")),
                new Trial("quota", 30, base().state("x", 1, "x*(1 - x) - a/2")),
                new Trial("held and released", 20.5, base().state("x", 0.3, "cos(t) - 0.5*a - x")),
                new Trial(
                        "recovers from nearly nothing",
                        140,
                        base().state("x", 1, "if(t < 60 + a, -1, 0.75)*x*(2 - x)/2")),
                new Trial("tiny units", 10, base().state("x", 1e-12, "(1 + a)*x*(1 - x/1e-9)")),
                new Trial("huge units", 10, base().state("x", 1e6, "(1 + a)*x*(1 - x/1e9)")),
                new Trial(
                        "signed",
                        10,
                        base().state(State.of("x", "1 + a", "y").withMin(Double.NEGATIVE_INFINITY))
                                .state(State.of("y", 0, "-sin(x)").withMin(Double.NEGATIVE_INFINITY))),
                new Trial("general powers", 10, base().state("x", 0.2, "x*(1 - x^(1 + a)) - 0.1*x*ln(1 + x)")));
    }

    @Override
    public String toString() {
        return name;
    }
}
