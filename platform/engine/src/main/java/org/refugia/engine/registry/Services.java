package org.refugia.engine.registry;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.osgi.framework.BundleContext;
import org.refugia.Analyzer;
import org.refugia.Exporter;
import org.refugia.Integrator;
import org.refugia.Model;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.DormantBundles;
import org.refugia.model.ModelDefinition;
import org.refugia.option.Option;

/** The registries of the four services, and what each asks of a newcomer. */
public final class Services {
    private static final Set<String> PLATFORM_OPTIONS = Set.of(
            "preset",
            "set",
            "initial",
            "integrator",
            "rtol",
            "atol",
            "format",
            "out",
            "table",
            "chart",
            "plugins",
            "verbose",
            "help");

    public final Registry<Model, ModelDefinition> models;
    public final Registry<Analyzer, Analyzer> analyzers;
    public final Registry<Integrator, Integrator> integrators;
    public final Registry<Exporter, Exporter> exporters;

    public Services(BundleContext context, Runnable modelsChanged, DormantBundles dormant) {
        models = new Registry<>(context, new Models(modelsChanged), dormant);
        analyzers = new Registry<>(context, new Analyzers(), dormant);
        integrators = new Registry<>(context, new Integrators(), dormant);
        exporters = new Registry<>(context, new Exporters(), dormant);
    }

    public List<Registry<?, ?>> all() {
        return List.of(models, analyzers, integrators, exporters);
    }

    /** A word that a user can type in any shell. */
    private static String word(String kind, String word) {
        boolean valid = !word.isEmpty() && word.charAt(0) != '-';
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            valid &= Character.isLetterOrDigit(letter) || letter == '-' || letter == '_' || letter == '.';
        }
        if (!valid) {
            throw new InputException("the " + kind + " '" + word + "' must be a word of letters, digits and hyphens");
        }
        return word;
    }

    private record Models(Runnable listener) implements ServiceKind<Model, ModelDefinition> {
        @Override
        public Class<Model> type() {
            return Model.class;
        }

        @Override
        public String noun() {
            return "model";
        }

        @Override
        public ModelDefinition read(Model model) {
            return Objects.requireNonNull(model.definition(), "its definition is null");
        }

        @Override
        public String id(ModelDefinition definition) {
            return Objects.requireNonNull(definition.id(), "its id is null");
        }

        @Override
        public void changed() {
            listener.run();
        }
    }

    /** A kind whose services are kept as they are. */
    private abstract static class Plugins<S> implements ServiceKind<S, S> {
        private final Class<S> type;
        private final String noun;

        Plugins(Class<S> type, String noun) {
            this.type = type;
            this.noun = noun;
        }

        @Override
        public Class<S> type() {
            return type;
        }

        @Override
        public String noun() {
            return noun;
        }
    }

    private static final class Analyzers extends Plugins<Analyzer> {
        Analyzers() {
            super(Analyzer.class, "analyzer");
        }

        @Override
        public Analyzer read(Analyzer analyzer) {
            Objects.requireNonNull(analyzer.description(), "its description is null");
            Set<String> names = new HashSet<>();
            for (Option<?> option : analyzer.options()) {
                if (PLATFORM_OPTIONS.contains(word("option", option.name()))) {
                    throw new InputException("it declares " + option + ", which the platform keeps for itself");
                } else if (!names.add(option.name())) {
                    throw new InputException("it declares " + option + " twice");
                }
            }
            return analyzer;
        }

        @Override
        public String id(Analyzer analyzer) {
            return word("id", analyzer.id());
        }
    }

    private static final class Integrators extends Plugins<Integrator> {
        Integrators() {
            super(Integrator.class, "integrator");
        }

        @Override
        public Integrator read(Integrator integrator) {
            Objects.requireNonNull(integrator.description(), "its description is null");
            return integrator;
        }

        @Override
        public String id(Integrator integrator) {
            return word("id", integrator.id());
        }
    }

    private static final class Exporters extends Plugins<Exporter> {
        Exporters() {
            super(Exporter.class, "format");
        }

        @Override
        public Exporter read(Exporter exporter) {
            Objects.requireNonNull(exporter.description(), "its description is null");
            Objects.requireNonNull(exporter.endings(), "its endings are null");
            return exporter;
        }

        @Override
        public String id(Exporter exporter) {
            return word("id", exporter.id());
        }
    }
}
