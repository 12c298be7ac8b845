package org.refugia.paper.mondal2014;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.study.Lab;
import org.refugia.system.CompiledSystem;

/** The paper's three equilibria, as systems that rest at them, so that its formulas can be evaluated there. */
final class Equilibria {
    /** P₀, P₁ and P*. */
    enum Kind {
        EXTINCTION,
        PREY_ALONE,
        COEXISTENCE;

        static Kind of(double prey, double predator) {
            return predator > 0 ? COEXISTENCE : prey > 0 ? PREY_ALONE : EXTINCTION;
        }
    }

    /** An equilibrium: the system resting there, and the real part of its leading eigenvalue. */
    record Rest(CompiledSystem system, double growth) {
        /** An entry of the exact Jacobian. */
        double jacobian(int row, int column) {
            return system.evaluate(
                    system.equations().get(row).derivative(system.states().get(column)), 0, system.initialState());
        }
    }

    final Lab lab;
    final Supplier<Result> atDefaults;

    Equilibria(Lab lab) {
        this.lab = lab;
        atDefaults = lab.once(() -> lab.run(Scenario.COMBINED.request("equilibria")));
    }

    Rest rest(Kind kind) {
        return pick(atDefaults.get(), lab.system(ReserveModel.ID), kind);
    }

    Rest rest(Kind kind, String parameter, double value) {
        Result result = lab.run(Scenario.COMBINED.request("equilibria").set(parameter, value));
        return pick(result, lab.system(ReserveModel.ID).with(parameter, value), kind);
    }

    private static Rest pick(Result result, CompiledSystem system, Kind kind) {
        Table table = result.table("equilibria");
        double[] x = table.numbers("x");
        double[] z = table.numbers("z");
        int row = IntStream.range(0, x.length)
                .filter(i -> Kind.of(x[i], z[i]) == kind)
                .findFirst()
                .orElseThrow();
        return new Rest(
                system.withInitialState(new double[] {x[row], table.numbers("y")[row], z[row]}),
                table.numbers("leading_real")[row]);
    }
}
