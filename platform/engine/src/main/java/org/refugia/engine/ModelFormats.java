package org.refugia.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.refugia.engine.system.Findings;
import org.refugia.engine.system.UnusedNames;
import org.refugia.fault.Fault;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;
import org.refugia.internal.support.io.AtomicFile;
import org.refugia.internal.support.io.TextFiles;
import org.refugia.internal.support.spi.DormantBundles;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.spi.ModelFormat;
import org.refugia.model.ModelDefinition;

/** Model files, each in the registered format that its ending chooses. */
final class ModelFormats implements ModelFiles {
    private final SystemCache systems;
    private final DormantBundles dormant;
    private final List<ModelFormat> formats = new CopyOnWriteArrayList<>();
    private final ServiceTracker<ModelFormat, ModelFormat> tracker;
    private volatile @Nullable Runnable arrivalListener;

    ModelFormats(BundleContext context, SystemCache systems, DormantBundles dormant) {
        this.systems = systems;
        this.dormant = dormant;
        tracker = new ServiceTracker<>(context, ModelFormat.class, null) {
            @Override
            public @Nullable ModelFormat addingService(ServiceReference<ModelFormat> reference) {
                ModelFormat format = super.addingService(reference);
                Runnable listener = arrivalListener;
                if (format != null && formats.add(format) && listener != null) {
                    listener.run();
                }
                return format;
            }

            @Override
            public void removedService(ServiceReference<ModelFormat> reference, ModelFormat format) {
                formats.remove(format);
                super.removedService(reference, format);
            }
        };
    }

    /** The listener is told of each format that comes. */
    void open(Runnable listener) {
        arrivalListener = listener;
        tracker.open();
    }

    void close() {
        tracker.close();
    }

    /** The last part of a file's name, in lower case; empty if it has no dot. */
    static String ending(String file) {
        int dot = file.lastIndexOf('.');
        return dot <= Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'))
                ? ""
                : file.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    boolean knows(String file) {
        return find(file) != null;
    }

    @Override
    public List<String> endings() {
        dormant.wakeAll();
        return List.copyOf(byEnding().keySet());
    }

    @Override
    public ModelDefinition read(Path file) {
        return read(file.toString(), TextFiles.bytes(file, MOST_MEGABYTES));
    }

    @Override
    public ModelDefinition read(String file, byte[] content) {
        List<Fault> faults = new ArrayList<>();
        ModelDefinition model = format(file).read(file, TextFiles.decode(file, content), faults::add);
        try {
            systems.compile(model);
        } catch (InputException e) {
            // What a reader could not make out is missing from the definition; saying so again would only confuse.
            Set<Place> reported = faults.stream().map(Fault::place).collect(Collectors.toSet());
            e.faults().stream()
                    .filter(fault -> !reported.contains(fault.place()))
                    .forEach(faults::add);
        }
        if (!faults.isEmpty()) {
            throw Findings.error(faults);
        }
        return model;
    }

    @Override
    public List<Fault> doubts(ModelDefinition model) {
        return UnusedNames.of(model);
    }

    @Override
    public void write(ModelDefinition model, Path file, Consumer<String> losses) {
        AtomicFile.write(file, format(file.toString()).write(model, losses));
    }

    private Map<String, ModelFormat> byEnding() {
        Map<String, ModelFormat> known = new TreeMap<>();
        for (ModelFormat format : formats) {
            for (String ending : format.endings()) {
                known.putIfAbsent(ending, format);
            }
        }
        return known;
    }

    private @Nullable ModelFormat find(String file) {
        dormant.wake(ending(file));
        return byEnding().get(ending(file));
    }

    private ModelFormat format(String file) {
        ModelFormat format = find(file);
        if (format == null) {
            List<String> known = endings();
            throw new InputException(
                    new Place(file, 0),
                    known.isEmpty()
                            ? "no bundle that reads model files is running"
                            : "the name of a model file must end in ." + String.join(" or .", known));
        }
        return format;
    }
}
