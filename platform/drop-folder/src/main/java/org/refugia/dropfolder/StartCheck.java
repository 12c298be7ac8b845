package org.refugia.dropfolder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;
import org.refugia.internal.support.spi.Inspection;

/** A bundle counts as started even when its components have failed; this asks after them. */
record StartCheck(ServiceComponentRuntime components, Inspection inspection) {
    List<String> defects(Bundle bundle) {
        List<String> defects = new ArrayList<>();
        Collection<ComponentDescriptionDTO> descriptions = components.getComponentDescriptionDTOs(bundle);
        String declared = bundle.getHeaders("").get("Service-Component");
        if (declared != null && !declared.isBlank() && descriptions.isEmpty() && bundle.getState() == Bundle.ACTIVE) {
            defects.add("the components that its Service-Component header lists are missing or not valid");
        }
        for (ComponentDescriptionDTO description : descriptions) {
            for (ComponentConfigurationDTO configuration : components.getComponentConfigurationDTOs(description)) {
                if (configuration.failure != null) {
                    defects.add("its component " + description.name + " failed: " + rootCause(configuration.failure));
                }
            }
        }
        // The engine knows only that a failed component is missing, not why.
        return defects.isEmpty() ? inspection.defects(bundle) : defects;
    }

    /** Not defects: the service may yet come. */
    List<String> waits(Bundle bundle) {
        List<String> waits = new ArrayList<>();
        for (ComponentDescriptionDTO description : components.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO configuration : components.getComponentConfigurationDTOs(description)) {
                for (UnsatisfiedReferenceDTO reference : configuration.unsatisfiedReferences) {
                    waits.add("its component " + description.name + " waits for a service that is not there: "
                            + reference.name);
                }
            }
        }
        return waits;
    }

    /** The runtime gives a failure only as a printed stack trace. */
    private static String rootCause(String trace) {
        String marker = "Caused by: ";
        int last = trace.lastIndexOf(marker);
        return (last < 0 ? trace : trace.substring(last + marker.length()))
                .lines()
                .findFirst()
                .orElse("");
    }
}
