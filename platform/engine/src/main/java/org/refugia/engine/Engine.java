package org.refugia.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.refugia.Analyzer;
import org.refugia.Exporter;
import org.refugia.Integrator;
import org.refugia.Monitor;
import org.refugia.Refugia;
import org.refugia.Request;
import org.refugia.Selection;
import org.refugia.engine.registry.Registry;
import org.refugia.engine.registry.Services;
import org.refugia.engine.system.GraphAlgebra;
import org.refugia.internal.support.spi.DormantBundles;
import org.refugia.internal.support.spi.Inspection;
import org.refugia.internal.support.spi.LoadReport;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.math.Algebra;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;

/** The facade. It opens the registries, and then publishes itself and the lesser services. */
final class Engine implements Refugia {
    private final Bundle bundle;
    private final Services services;
    private final ModelFormats formats;
    private final ModelLibrary library;
    private final ListedModels listed;
    private final Exports exports;
    private final Publications published;

    Engine(BundleContext context) {
        bundle = context.getBundle();
        SystemCache systems = new SystemCache();
        DormantBundles dormant = dormantBundles(context);
        services = new Services(context, systems, dormant);
        formats = new ModelFormats(context, systems, dormant);
        library = new ModelLibrary(services.models, formats, systems);
        listed = new ListedModels(context, formats);
        exports = new Exports(services.exporters);
        for (Registry<?, ?> registry : services.all()) {
            registry.open();
        }
        formats.open(listed);
        listed.open();
        published = new Publications(context);
    }

    private static DormantBundles dormantBundles(BundleContext context) {
        ServiceReference<DormantBundles> reference = context.getServiceReference(DormantBundles.class);
        return reference == null ? DormantBundles.NONE : context.getService(reference);
    }

    void publish() {
        Diagnosis diagnosis = new Diagnosis(services, listed);
        published
                .add(Algebra.class, GraphAlgebra.INSTANCE)
                .add(ModelFiles.class, formats)
                .add(LoadReport.class, diagnosis)
                .add(Inspection.class, diagnosis)
                .add(Refugia.class, this);
    }

    void close() {
        published.withdraw();
        listed.close();
        formats.close();
        services.all().forEach(Registry::close);
    }

    @Override
    public List<ModelDefinition> models() {
        return services.models.values();
    }

    @Override
    public ModelDefinition model(String idOrPath) {
        return library.find(idOrPath);
    }

    @Override
    public List<Analyzer> analyzers() {
        return services.analyzers.values();
    }

    @Override
    public Analyzer analyzer(String id) {
        return services.analyzers.get(id).value();
    }

    @Override
    public List<Integrator> integrators() {
        return services.integrators.values();
    }

    @Override
    public List<Exporter> exporters() {
        return services.exporters.values();
    }

    @Override
    public Exporter exporter(String id) {
        return services.exporters.get(id).value();
    }

    @Override
    public Exporter exporterFor(Path file) {
        return exports.exporterFor(file);
    }

    @Override
    public CompiledSystem compile(ModelDefinition model) {
        return library.compile(model);
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        return new Run(services, library, bundle, request, monitor).result();
    }

    @Override
    public void export(Result result, String format, Selection selection, OutputStream out) throws IOException {
        exports.write(result, format, selection, out);
    }

    @Override
    public void export(Result result, String format, Selection selection, Path file) {
        exports.write(result, format, selection, file);
    }
}
