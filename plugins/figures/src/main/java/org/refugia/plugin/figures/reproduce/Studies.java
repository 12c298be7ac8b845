package org.refugia.plugin.figures.reproduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.study.Study;

/** The studies that are registered now, held until closed. Of two with one id, the higher ranking wins. */
final class Studies implements AutoCloseable {
    private final BundleContext context;
    private final List<ServiceReference<Study>> references;
    private final Map<String, Study> byId = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    Studies(BundleContext context) {
        this.context = context;
        try {
            references = new ArrayList<>(context.getServiceReferences(Study.class, null));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be wrong", e);
        }
        references.sort(Comparator.reverseOrder());
        references.forEach(this::admit);
    }

    private void admit(ServiceReference<Study> reference) {
        String subject = "a study of the bundle " + reference.getBundle();
        try {
            Study study = context.getService(reference);
            if (study == null) {
                faults.add(subject + " did not start");
            } else if (!study.id().matches("[a-z0-9][a-z0-9-]*") || study.id().equals("index")) {
                faults.add(subject + " has the id '" + study.id() + "', which cannot name a page; use lower-case"
                        + " letters, digits and hyphens");
            } else {
                byId.putIfAbsent(study.id(), study);
            }
        } catch (RuntimeException | LinkageError e) {
            faults.add(subject + " gives no id: " + e);
        }
    }

    List<String> ids() {
        return List.copyOf(byId.keySet());
    }

    /** What is wrong with the studies that were left out. */
    List<String> faults() {
        return faults;
    }

    /** The studies of these ids, or all if there are none, by id. */
    Map<String, Study> chosen(List<String> ids) {
        if (byId.isEmpty()) {
            throw new InputException("no installed bundle has a study to reproduce; add one with --plugins DIR");
        }
        Map<String, Study> chosen = new TreeMap<>(byId);
        for (String id : ids) {
            if (!byId.containsKey(id)) {
                throw Suggestions.unknown("paper", id, ids());
            }
        }
        chosen.keySet().removeIf(id -> !ids.isEmpty() && !ids.contains(id));
        return chosen;
    }

    @Override
    public void close() {
        references.forEach(context::ungetService);
    }
}
