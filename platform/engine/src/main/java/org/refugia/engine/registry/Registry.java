package org.refugia.engine.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.spi.DormantBundles;
import org.refugia.internal.support.spi.LoadReport.Problem;
import org.refugia.internal.support.spi.Origin;
import org.refugia.internal.support.text.Suggestions;

/**
 * The services of one kind, by id. Each is read once, on the thread that registers it, so one that throws or hangs
 * holds up its own bundle and no lookup.
 */
public final class Registry<S, T> {
    /** Why a registration cannot be used. */
    public record Defect(Bundle bundle, Problem problem) {}

    private final ServiceKind<S, T> kind;
    private final DormantBundles dormant;
    private final Tracker tracker;
    private final Map<ServiceReference<S>, Entry<T>> entries = new ConcurrentHashMap<>();
    private final Map<ServiceReference<S>, Defect> defects = new ConcurrentHashMap<>();

    public Registry(BundleContext context, ServiceKind<S, T> kind, DormantBundles dormant) {
        this.kind = kind;
        this.dormant = dormant;
        tracker = new Tracker(context);
    }

    public void open() {
        tracker.open();
    }

    public void close() {
        tracker.close();
    }

    /** Every entry, those that lose to another of the same id too, in order of precedence. */
    public List<Entry<T>> entries() {
        dormant.wakeAll();
        return inOrder();
    }

    /** Like {@link #entries}, but it may leave out any that do not have this id or file ending. */
    public List<Entry<T>> candidates(String name) {
        dormant.wake(name);
        return inOrder();
    }

    private List<Entry<T>> inOrder() {
        List<Entry<T>> all = new ArrayList<>(entries.values());
        all.sort(new Entry.Precedence());
        return all;
    }

    /** The winner for each id, in the order of the ids. */
    private Map<String, Entry<T>> winners() {
        Map<String, Entry<T>> winners = new TreeMap<>();
        for (Entry<T> entry : entries()) {
            winners.putIfAbsent(entry.id(), entry);
        }
        return winners;
    }

    public List<T> values() {
        List<T> values = new ArrayList<>();
        for (Entry<T> entry : winners().values()) {
            values.add(entry.value());
        }
        return List.copyOf(values);
    }

    public Optional<Entry<T>> find(String id) {
        return candidates(id).stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    public Entry<T> get(String id) {
        return find(id).orElseThrow(
                        () -> Suggestions.unknown(kind.noun(), id, winners().keySet()));
    }

    public List<Defect> defects() {
        dormant.wakeAll();
        return List.copyOf(defects.values());
    }

    /** The entries that lose to another. Two versions of one dropped file overlap while it is updated. */
    public List<Problem> duplicates() {
        Map<String, Entry<T>> winners = new TreeMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Entry<T> entry : entries()) {
            Entry<T> winner = winners.putIfAbsent(entry.id(), entry);
            if (winner != null && !isUpdateOf(entry, winner)) {
                problems.add(new Problem(
                        entry.origin().name(),
                        "its " + kind.noun() + " '" + entry.id() + "' is not used: "
                                + winner.origin().name() + " has the same id and wins"));
            }
        }
        return problems;
    }

    private static boolean isUpdateOf(Entry<?> later, Entry<?> earlier) {
        boolean bareFile = !Origin.of(later.bundle()).dropped();
        return later.origin().dropped()
                && later.origin().name().equals(earlier.origin().name())
                && (bareFile || !later.bundle().equals(earlier.bundle()));
    }

    private final class Tracker extends ServiceTracker<S, ServiceReference<S>> {
        Tracker(BundleContext context) {
            super(context, kind.type(), null);
        }

        @Override
        public @Nullable ServiceReference<S> addingService(ServiceReference<S> reference) {
            Bundle bundle = reference.getBundle();
            if (bundle == null) {
                return null;
            }
            Origin origin = Origin.of(reference, bundle);
            try {
                S service = context.getService(reference);
                if (service == null) {
                    reject(
                            reference,
                            bundle,
                            origin,
                            "it could not be made: its constructor or its activate method failed");
                } else {
                    T value = kind.read(service);
                    int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
                    long serial = (Long) reference.getProperty(Constants.SERVICE_ID);
                    entries.put(reference, new Entry<>(kind.id(value), value, bundle, origin, ranking, serial));
                    kind.changed();
                }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                reject(
                        reference,
                        bundle,
                        origin,
                        e instanceof RefugiaException known ? known.getMessage() : e.toString());
            }
            return reference;
        }

        private void reject(ServiceReference<S> reference, Bundle bundle, Origin origin, String reason) {
            String name = reference.getProperty("component.name") instanceof String component ? " " + component : "";
            defects.put(
                    reference,
                    new Defect(
                            bundle,
                            new Problem(origin.name(), "its " + kind.noun() + name + " cannot be used: " + reason)));
        }

        @Override
        public void removedService(ServiceReference<S> reference, ServiceReference<S> tracked) {
            entries.remove(reference);
            defects.remove(reference);
            context.ungetService(reference);
            kind.changed();
        }
    }
}
