package org.refugia.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.util.tracker.BundleTracker;
import org.refugia.Model;
import org.refugia.engine.registry.Registry.Defect;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.TextFiles;
import org.refugia.internal.support.spi.LoadReport.Problem;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.spi.Origin;
import org.refugia.model.ModelDefinition;

/**
 * Registers the model files that an active bundle lists in its {@code Refugia-Models} header, on that bundle's behalf.
 * Running it tries again those that failed, for when the reader of their format starts after their bundle.
 */
final class ListedModels extends BundleTracker<ListedModels.Listing> implements Runnable {
    private static final String HEADER = "Refugia-Models";

    private final ModelFiles files;
    private final Map<Bundle, Listing> listings = new ConcurrentHashMap<>();

    ListedModels(BundleContext context, ModelFiles files) {
        super(context, Bundle.ACTIVE, null);
        this.files = files;
    }

    @Override
    public @Nullable Listing addingBundle(Bundle bundle, @Nullable BundleEvent event) {
        String header = bundle.getHeaders("").get(HEADER);
        BundleContext owner = bundle.getBundleContext();
        if (header == null || owner == null) {
            return null;
        }
        Listing listing = new Listing(bundle, new Publications(owner));
        listings.put(bundle, listing);
        for (String path : header.split(",", -1)) {
            if (!path.isBlank()) {
                listing.load(path.strip());
            }
        }
        return listing;
    }

    @Override
    public void removedBundle(Bundle bundle, @Nullable BundleEvent event, Listing listing) {
        listings.remove(bundle);
        listing.withdraw();
    }

    @Override
    public void run() {
        for (Listing listing : listings.values()) {
            listing.retry();
        }
    }

    List<Defect> defects() {
        List<Defect> defects = new ArrayList<>();
        listings.forEach((bundle, listing) -> listing.failures
                .values()
                .forEach(reason -> defects.add(
                        new Defect(bundle, new Problem(Origin.of(bundle).name(), reason)))));
        return defects;
    }

    /** The models of one bundle. */
    final class Listing {
        private final Bundle bundle;
        private final Publications published;
        private final Map<String, String> failures = new ConcurrentHashMap<>();

        private Listing(Bundle bundle, Publications published) {
            this.bundle = bundle;
            this.published = published;
        }

        private synchronized void load(String path) {
            try {
                ModelDefinition definition = files.read(path, content(path));
                published.add(Model.class, () -> definition);
                failures.remove(path);
            } catch (InputException e) {
                failures.put(path, e.getMessage());
            }
        }

        private synchronized void retry() {
            List.copyOf(failures.keySet()).forEach(this::load);
        }

        private synchronized void withdraw() {
            failures.clear();
            published.withdraw();
        }

        private byte[] content(String path) {
            URL entry = bundle.getEntry(path);
            if (entry == null) {
                throw new InputException("its " + HEADER + " header lists " + path + ", which is not in the jar");
            }
            try (InputStream in = entry.openStream()) {
                return TextFiles.bytes(path, in, ModelFiles.MOST_MEGABYTES);
            } catch (IOException e) {
                throw new InputException("cannot read " + path + ": " + e.getMessage(), e);
            }
        }
    }
}
