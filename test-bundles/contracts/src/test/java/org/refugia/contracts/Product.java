package org.refugia.contracts;

import java.nio.file.Path;
import org.refugia.Refugia;
import org.refugia.launcher.Platform;

/** The distribution, started once for all tests, and the places that they compare it with. */
final class Product {
    static final Path ROOT = Path.of("../..");
    static final Path BASELINE = Path.of("baseline");
    static final Path HOME = Path.of(System.getProperty("refugia.home"));
    static final Refugia REFUGIA = Platform.start(HOME).refugia();

    private Product() {}
}
