package org.refugia.dropfolder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.refugia.Model;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.spi.Origin;
import org.refugia.model.ModelDefinition;

/** Registers a bare model file as a {@link Model}. */
final class ModelLoader implements Loader {
    private final BundleContext context;
    private final ModelFiles files;

    ModelLoader(BundleContext context, ModelFiles files) {
        this.context = context;
        this.files = files;
    }

    List<String> endings() {
        return files.endings();
    }

    @Override
    public Version load(Path file) {
        ModelDefinition definition = files.read(file);
        Model model = () -> definition;
        return new Registered(context.registerService(
                Model.class, model, FrameworkUtil.asDictionary(Map.of(Origin.FILE_PROPERTY, file.toString()))));
    }

    private record Registered(ServiceRegistration<Model> registration) implements Version {
        @Override
        public Status advance() {
            return Status.RUNNING;
        }

        @Override
        public void withdraw() {
            registration.unregister();
        }
    }
}
