package org.refugia.plugin.spark.wire;

/** The layout of the archive that every executor gets. */
public final class Kit {
    public static final String FILE = "refugia-kit.zip";

    /** This module's own jar. */
    public static final String APPLICATION = "refugia-spark.jar";

    /** The distribution. */
    public static final String HOME = "home";

    /** One folder for each dropped plugin, named so that they sort as the originals do. */
    public static final String DROPPED = "dropped";

    private Kit() {}
}
