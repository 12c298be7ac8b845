package org.refugia.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.JarFile;
import org.osgi.framework.Constants;
import org.refugia.fault.InputException;
import org.refugia.internal.support.io.FileErrors;

/** The folder of an unpacked distribution. It is only ever read. */
record Distribution(Path home) {
    /** These are on the class path, so that the launcher, an embedding program and the bundles share their types. */
    private static final List<String> SHARED = List.of("refugia-api.jar", "refugia-support.jar", "slf4j-api.jar");

    Distribution {
        home = home.toAbsolutePath();
        if (!Files.isDirectory(home.resolve("bundles"))) {
            throw new InputException(home + " is not a Refugia distribution: it has no folder 'bundles'");
        }
    }

    /** The distribution that this class was loaded from. */
    static Distribution ofLauncher() {
        try {
            Path jar = Path.of(Distribution.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Distribution(jar.resolveSibling("..").normalize());
        } catch (URISyntaxException e) {
            throw new InputException("cannot tell where Refugia is installed: " + e.getMessage(), e);
        }
    }

    List<File> bundles(Settings.Use use) {
        List<File> bundles = new ArrayList<>(jars("bundles"));
        if (use == Settings.Use.SHELL) {
            bundles.addAll(jars("bundles/shell"));
        }
        return bundles;
    }

    /** The packages that the system bundle is to export, in the syntax of a manifest. */
    String sharedPackages() {
        StringJoiner exports = new StringJoiner(",");
        for (String name : SHARED) {
            Path file = home.resolve("lib").resolve(name);
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                exports.add(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
            } catch (IOException e) {
                throw new InputException("cannot read " + file + ": " + FileErrors.reason(e), e);
            }
        }
        return exports.toString();
    }

    private List<File> jars(String folder) {
        File[] jars = home.resolve(folder).toFile().listFiles((parent, name) -> name.endsWith(".jar"));
        if (jars == null) {
            return List.of();
        }
        Arrays.sort(jars);
        return List.of(jars);
    }
}
