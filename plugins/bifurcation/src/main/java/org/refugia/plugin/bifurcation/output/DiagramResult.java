package org.refugia.plugin.bifurcation.output;

import java.util.List;
import org.refugia.math.CompiledFunction;
import org.refugia.plugin.bifurcation.cycle.CycleBranch;
import org.refugia.plugin.bifurcation.equilibrium.Bifurcation;
import org.refugia.plugin.bifurcation.equilibrium.Branch;
import org.refugia.plugin.bifurcation.equilibrium.Diagram;
import org.refugia.plugin.bifurcation.equilibrium.Equilibrium;
import org.refugia.plugin.bifurcation.equilibrium.HopfNormalForm;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.result.Result;
import org.refugia.result.Table;
import org.refugia.system.CompiledSystem;

/**
 * The result for one parameter.
 *
 * @param values at which the branches are to be listed; if there are none, at the steps taken
 */
public record DiagramResult(Diagram diagram, List<CycleBranch> cycles, List<Double> values) {
    public Result.Builder toResult() {
        Family family = diagram.family();
        List<Branch> branches = diagram.branches().stream()
                .filter(branch -> branch.path().points().stream().anyMatch(point -> family.contains(point.values())))
                .toList();
        List<List<Equilibrium>> traces =
                branches.stream().map(branch -> branch.trace(family)).toList();
        Result.Builder result = Result.builder();
        for (Bifurcation.Kind type : List.of(Bifurcation.Kind.FOLD, Bifurcation.Kind.BRANCH, Bifurcation.Kind.HOPF)) {
            long count = diagram.points().stream()
                    .filter(point -> point.type() == type)
                    .count();
            result.value(type.label() + "_points", count);
        }
        result.table("points", points());
        result.table("branches", branches(values.isEmpty() ? traces : atValues(branches)));
        new CycleTables(family, cycles, !values.isEmpty()).addTo(result);
        new DiagramCharts(family, traces, diagram.points(), cycles).addTo(result);
        result.warnings(diagram.warnings());
        if (branches.isEmpty()) {
            result.warning("no branch of equilibria was found within the states' ranges");
        }
        diagram.notes().forEach(result::note);
        return result;
    }

    private List<List<Equilibrium>> atValues(List<Branch> branches) {
        return branches.stream()
                .map(branch -> values.stream()
                        .flatMap(value -> branch.at(diagram.family(), value).stream())
                        .toList())
                .toList();
    }

    private Table points() {
        Family family = diagram.family();
        Table.Builder table = Columns.point(Table.builder().columns("type"), family)
                .columns("period", "lyapunov_coefficient", "criticality");
        HopfNormalForm normalForm = null;
        for (Bifurcation point : diagram.points()) {
            double[] cells = Columns.cells(family, point.point());
            if (point.type() == Bifurcation.Kind.HOPF) {
                normalForm = normalForm == null ? new HopfNormalForm(family) : normalForm;
                HopfNormalForm.Coefficient first = normalForm.at(point.point(), point.frequency());
                table.row(point.type().label(), cells, point.period(), first.value(), first.criticality());
            } else {
                table.row(point.type().label(), cells, null, null, null);
            }
        }
        return table.build();
    }

    private Table branches(List<List<Equilibrium>> branches) {
        Family family = diagram.family();
        CompiledSystem system = family.system();
        Table.Builder table = Columns.point(Table.builder().columns("branch"), family)
                .modelColumns(List.copyOf(system.quantities().keySet()))
                .columns("stability", "leading_real", "leading_imag");
        CompiledFunction quantities =
                system.compile(List.copyOf(system.quantities().values()), family.variables());
        double[] parameters = system.parameterValues();
        double[] outputs = new double[quantities.size()];
        for (int number = 1; number <= branches.size(); number++) {
            for (Equilibrium equilibrium : branches.get(number - 1)) {
                quantities.evaluate(system.definition().timing().start(), equilibrium.point(), parameters, outputs);
                table.row(
                        number,
                        Columns.cells(family, equilibrium.point()),
                        outputs,
                        equilibrium.stability().label(),
                        equilibrium.leading().getReal(),
                        equilibrium.leading().getImaginary());
            }
        }
        return table.build();
    }
}
