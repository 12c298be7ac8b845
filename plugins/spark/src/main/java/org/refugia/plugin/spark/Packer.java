package org.refugia.plugin.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.refugia.Model;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.spi.Origin;
import org.refugia.model.ModelDefinition;
import org.refugia.plugin.spark.wire.Kit;

/**
 * Packs the {@link Kit}. Plugins are taken from the running platform and not from their files, which may since have
 * been replaced by something broken.
 */
record Packer(BundleContext context, ModelFiles files) {
    @FunctionalInterface
    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A dropped plugin; {@code serial} is the framework's number for this version of it. */
    private record Plugin(String path, String fileName, String serial, Content content) {}

    /** Changes whenever a plugin comes, goes or is updated. */
    String fingerprint() {
        return plugins().stream().map(Plugin::serial).toList().toString();
    }

    /** Writes the kit and the application's jar into a folder. */
    void pack(Path home, Path folder) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(Kit.APPLICATION))) {
            repack(context.getBundle(), out);
        }
        try (ZipOutputStream kit = new ZipOutputStream(Files.newOutputStream(folder.resolve(Kit.FILE)))) {
            kit.setLevel(0);
            add(kit, Kit.APPLICATION, out -> Files.copy(folder.resolve(Kit.APPLICATION), out));
            for (String part : List.of("lib", "bundles")) {
                try (Stream<Path> jars = Files.list(home.resolve(part))) {
                    for (Path jar : jars.filter(Files::isRegularFile).toList()) {
                        add(kit, Kit.HOME + "/" + part + "/" + jar.getFileName(), out -> Files.copy(jar, out));
                    }
                }
            }
            List<Plugin> plugins = plugins();
            for (int i = 0; i < plugins.size(); i++) {
                add(
                        kit,
                        String.format(Locale.ROOT, "%s/%05d/%s", Kit.DROPPED, i, plugins.get(i).fileName),
                        plugins.get(i).content);
            }
        }
    }

    /** The text of a model file that reads back as this model. */
    String text(ModelDefinition model) throws IOException {
        Path file = Files.createTempFile("refugia", ".toml");
        try {
            files.write(model, file, loss -> {});
            return Files.readString(file);
        } finally {
            Files.delete(file);
        }
    }

    private List<Plugin> plugins() {
        List<Plugin> plugins = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (Origin.of(bundle).dropped()
                    && !bundle.equals(context.getBundle())
                    && bundle.getState() == Bundle.ACTIVE) {
                plugins.add(new Plugin(
                        Origin.of(bundle).name(), "plugin.jar", bundle.getLocation(), out -> repack(bundle, out)));
            }
            ServiceReference<?>[] services = bundle.getRegisteredServices();
            for (ServiceReference<?> service : services == null ? List.<ServiceReference<?>>of() : List.of(services)) {
                if (service.getProperty(Origin.FILE_PROPERTY) instanceof String path
                        && context.getService(service) instanceof Model model) {
                    ModelDefinition definition = model.definition();
                    context.ungetService(service);
                    plugins.add(new Plugin(
                            path,
                            "model.toml",
                            String.valueOf(service.getProperty("service.id")),
                            out -> out.write(text(definition).getBytes(StandardCharsets.UTF_8))));
                }
            }
        }
        plugins.sort(Comparator.comparing(Plugin::path));
        return plugins;
    }

    private static void repack(Bundle bundle, OutputStream out) throws IOException {
        ZipOutputStream jar = new ZipOutputStream(out);
        List<URL> entries = Collections.list(bundle.findEntries("/", "*", true));
        // Some readers look for the manifest only at the start.
        entries.sort(Comparator.comparing(entry -> !entry.getPath().equals("/META-INF/MANIFEST.MF")));
        for (URL entry : entries) {
            if (!entry.getPath().endsWith("/")) {
                try (InputStream content = entry.openStream()) {
                    add(jar, entry.getPath().substring(1), content::transferTo);
                }
            }
        }
        jar.finish();
    }

    private static void add(ZipOutputStream zip, String name, Content content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        content.writeTo(zip);
        zip.closeEntry();
    }
}
