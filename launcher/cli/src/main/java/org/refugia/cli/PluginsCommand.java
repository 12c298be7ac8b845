package org.refugia.cli;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** {@code plugins}: what is installed, and what does not work. */
record PluginsCommand(@Override Refugia refugia, Services services, Supplier<Subcommands> commands) implements Listing {
    @Override
    public String id() {
        return "plugins";
    }

    @Override
    public String description() {
        return "List the bundles, what they provide, and any that do not work";
    }

    @Override
    public Result list(List<String> arguments) {
        Table.Builder analyzers = Table.builder().columns("id", "description");
        refugia.analyzers().forEach(analyzer -> analyzers.row(analyzer.id(), analyzer.description()));
        Table.Builder integrators = Table.builder().columns("id", "description");
        refugia.integrators().forEach(integrator -> integrators.row(integrator.id(), integrator.description()));
        Table.Builder exporters = Table.builder().columns("id", "endings", "description");
        refugia.exporters()
                .forEach(exporter ->
                        exporters.row(exporter.id(), String.join(" ", exporter.endings()), exporter.description()));
        // Asking for the models first brings an invalid one to light.
        int models = refugia.models().size();
        Table problems = problems();
        return Result.builder()
                .value("drop_folders", services.context().getProperty("refugia.plugins"))
                .value("models", models)
                .value("problems", problems.size())
                .table("bundles", bundles())
                .table("analyzers", analyzers.build())
                .table("integrators", integrators.build())
                .table("exporters", exporters.build())
                .table("problems", problems)
                .build();
    }

    private Table problems() {
        Table.Builder table = Table.builder().columns("plugin", "problem");
        services.all(LoadReport.class).stream()
                .flatMap(report -> report.problems().stream())
                .distinct()
                .forEach(problem -> table.row(problem.subject(), problem.reason()));
        for (String name : commands.get().hidden()) {
            table.row(name, "cannot be run, since another command has this name; give it another id");
        }
        return table.build();
    }

    private Table bundles() {
        Table.Builder table = Table.builder().columns("id", "name", "version", "state");
        for (Bundle bundle : services.bundles()) {
            table.row(
                    bundle.getBundleId(),
                    Objects.toString(bundle.getSymbolicName(), bundle.getLocation()),
                    bundle.getVersion().toString(),
                    state(bundle));
        }
        return table.build();
    }

    private static String state(Bundle bundle) {
        return switch (bundle.getState()) {
            case Bundle.ACTIVE -> "active";
            case Bundle.STARTING -> "starting";
            case Bundle.STOPPING -> "stopping";
            case Bundle.RESOLVED -> "resolved";
            case Bundle.INSTALLED -> "installed";
            default -> "uninstalled";
        };
    }
}
