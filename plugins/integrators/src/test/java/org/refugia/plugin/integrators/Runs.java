package org.refugia.plugin.integrators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Function;
import org.refugia.Analysis;
import org.refugia.Request;
import org.refugia.harness.TestPlatform;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.system.Arrival;

/** Runs small models through the platform's simulator, and checks what every trajectory must satisfy. */
final class Runs {
    private Runs() {}

    static ModelDefinition.Builder model() {
        return ModelDefinition.builder("test");
    }

    static ModelDefinition.Builder stock(double initial, String rate) {
        return model().state("x", initial, rate);
    }

    static State free(String name, double initial, String rate) {
        return State.of(name, initial, rate).withMin(Double.NEGATIVE_INFINITY);
    }

    static Event when(String condition, String state, String value) {
        return new Event(new Event.When(condition), Map.of(state, value));
    }

    static Event every(String period, String from, String state, String value) {
        return new Event(new Event.Every(period, from), Map.of(state, value));
    }

    static <T> T analyze(String integrator, ModelDefinition.Builder model, Function<Analysis, T> code) {
        return TestPlatform.analyze(id -> Request.of(id, model.build()).integrator(integrator), code);
    }

    static Arrival run(String integrator, ModelDefinition.Builder model, double until) {
        return analyze(integrator, model, analysis -> {
            double[] reached = {0};
            double[] state = new double[analysis.system().dimension()];
            double[] bounds = analysis.system().lowerBounds();
            Arrival arrival = analysis.simulator().run(analysis.system(), 0, until, step -> {
                step.interpolate((step.start() + step.end()) / 2, state);
                if (step.start() != reached[0] || step.end() <= step.start() || !(state[0] >= bounds[0])) {
                    throw new AssertionError("a bad step from " + step.start() + " to " + step.end());
                }
                reached[0] = step.end();
                return true;
            });
            assertThat(reached[0]).isEqualTo(until).isEqualTo(arrival.time());
            return arrival;
        });
    }

    static double last(String integrator, ModelDefinition.Builder model, double until) {
        return run(integrator, model, until).state()[0];
    }
}
