package org.refugia.internal.support.spi;

import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

/**
 * Where a plugin came from.
 *
 * @param name the dropped file's path, or else the bundle's name
 */
public record Origin(String name, boolean dropped) {
    /** The service property that holds the path of a dropped model file. */
    public static final String FILE_PROPERTY = "refugia.file";

    private static final String LOCATION_SCHEME = "refugia-drop:";

    /** The location for one version of a dropped bundle; {@code serial} keeps versions of one file apart. */
    public static String location(String path, long serial) {
        return LOCATION_SCHEME + path + "#" + serial;
    }

    public static Origin of(Bundle bundle) {
        String location = bundle.getLocation();
        return location.startsWith(LOCATION_SCHEME)
                ? new Origin(location.substring(LOCATION_SCHEME.length(), location.lastIndexOf('#')), true)
                : new Origin("bundle " + bundle.getSymbolicName(), false);
    }

    public static Origin of(ServiceReference<?> service, Bundle owner) {
        return service.getProperty(FILE_PROPERTY) instanceof String path ? new Origin(path, true) : of(owner);
    }
}
