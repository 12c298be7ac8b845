package org.refugia.plugin.integrators;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class IntegratorsTest {
    @Nested
    class Dopri5 extends IntegratorContract {
        Dopri5() {
            super(new Dopri5Integrator(), 5, 4);
        }
    }

    @Nested
    class Dop853 extends IntegratorContract {
        Dop853() {
            super(new Dop853Integrator(), 8, 7);
        }
    }

    @Nested
    class Rk4 extends IntegratorContract {
        Rk4() {
            super(new Rk4Integrator(), 4, 4);
        }
    }

    @Nested
    class Radau extends IntegratorContract {
        Radau() {
            super(new RadauIntegrator(), 5, 3);
        }

        @Test
        void denseOutputOfAStiffStateMeetsTheTolerance() {
            Problem problem = Problem.pulledSine(t -> 1e9);
            assertThat(error(problem, 10, DEFAULT, 0.1, 0.4, 0.85, 1)).isLessThan(3e-8);
            assertThat(problem.evaluations).isLessThan(5000);
        }
    }

    @Nested
    class Auto extends IntegratorContract {
        Auto() {
            super(new AutoIntegrator(), 5, 4);
        }

        @Test
        void needsNoJacobianUnlessStiff() {
            Problem problem = Problem.oscillator();
            assertThat(error(problem, 200, DEFAULT, 1)).isLessThan(1e-6);
            assertThat(problem.lastJacobianTime).isNaN();
        }

        @Test
        void changesMethodAsStiffnessComesAndGoes() {
            Problem problem = Problem.pulledSine(t -> 1e8 * Math.exp(-(t - 10) * (t - 10)));
            assertThat(error(problem, 60, DEFAULT, 0.4, 1)).isLessThan(1e-6);
            assertThat(problem.lastJacobianTime).isBetween(10.0, 16.0);
            assertThat(problem.evaluations).isLessThan(20_000);
        }

        @Test
        void crossesALongRestInFewSteps() {
            Problem problem = Problem.logistic();
            assertThat(error(problem, 1e9, DEFAULT, 0.4, 1)).isLessThan(1e-7);
            assertThat(problem.evaluations).isLessThan(1000);
        }
    }
}
