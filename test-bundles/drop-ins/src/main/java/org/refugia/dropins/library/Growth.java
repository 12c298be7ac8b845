package org.refugia.dropins.library;

import org.osgi.framework.FrameworkUtil;

/** Something for another bundle to import. */
public final class Growth {
    private Growth() {}

    /** The version of the bundle that this class came from. */
    public static String edition() {
        return FrameworkUtil.getBundle(Growth.class).getVersion().toString();
    }
}
