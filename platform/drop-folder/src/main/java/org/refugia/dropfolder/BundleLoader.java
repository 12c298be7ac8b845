package org.refugia.dropfolder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.FileErrors;
import org.refugia.internal.support.spi.Origin;

/** Installs each version of a dropped jar as a bundle of its own. */
final class BundleLoader implements Loader {
    private final BundleContext context;
    private final StartCheck check;
    private final FrameworkWiring wiring;
    private final SideBySide hooks;
    private long serial = System.currentTimeMillis();

    BundleLoader(BundleContext context, StartCheck check) {
        this.context = context;
        this.check = check;
        wiring = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
        hooks = new SideBySide(context);
        // A host that keeps its bundle cache still holds what was dropped before it last stopped.
        for (Bundle bundle : context.getBundles()) {
            if (Origin.of(bundle).dropped()) {
                BundleVersion.uninstall(bundle, wiring);
            }
        }
    }

    /** The ids of the bundles that others can be wired to. */
    List<Long> installed() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getState() != Bundle.INSTALLED
                        || !Origin.of(bundle).dropped())
                .map(Bundle::getBundleId)
                .sorted()
                .toList();
    }

    /** Works on a private copy, so that what is installed is what was checked. */
    @Override
    public Version load(Path file) {
        Path copy = Objects.requireNonNull(context.getDataFile("candidate.jar")).toPath();
        try {
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            JarCheck.check(copy);
            try (InputStream content = Files.newInputStream(copy)) {
                return new BundleVersion(
                        context.installBundle(Origin.location(file.toString(), serial++), content), wiring, check);
            }
        } catch (IOException e) {
            throw new InputException("it cannot be read: " + FileErrors.reason(e), e);
        } catch (BundleException e) {
            throw new InputException(
                    "the framework refuses it: " + Causes.root(e).getMessage(), e);
        } finally {
            copy.toFile().delete();
        }
    }

    boolean frameworkIsStopping() {
        return wiring.getBundle().getState() == Bundle.STOPPING;
    }

    void close() {
        hooks.close();
    }
}
