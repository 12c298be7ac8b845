package org.refugia.dropins;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Packs a package of this module as a bundle, with bnd, as its author would. */
final class Jars {
    static final Path HOME = Path.of(System.getProperty("refugia.home"));

    private Jars() {}

    static byte[] bundle(String name, String packageName, Map<String, String> headers) {
        return bundle(name, packageName, headers, jar -> {});
    }

    static byte[] bundle(String name, String packageName, Map<String, String> headers, Consumer<Jar> change) {
        try (Builder builder = new Builder()) {
            builder.addClasspath(new File("target/classes"));
            builder.addClasspath(HOME.resolve("lib/refugia-api.jar").toFile());
            builder.setProperty("Bundle-SymbolicName", name);
            builder.setProperty("-privatepackage", "org.refugia.dropins." + packageName);
            builder.setProperty("Import-Package", "!org.jspecify.*, *");
            builder.setProperty("-noimportjava", "true");
            headers.forEach(builder::setProperty);
            Jar jar = builder.build();
            change.accept(jar);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            jar.write(bytes);
            return bytes.toByteArray();
        } catch (Exception e) {
            throw new IllegalStateException("bnd could not build " + name, e);
        }
    }

    static byte[] sound(double decayRate) {
        return sound(decayRate, jar -> {});
    }

    static byte[] sound(double decayRate, Consumer<Jar> change) {
        return bundle("example", "sound", Map.of("Decay-Rate", Double.toString(decayRate)), change);
    }

    static byte[] withActivator(String packageName, String className) {
        return bundle(
                packageName,
                packageName,
                Map.of("Bundle-Activator", "org.refugia.dropins." + packageName + "." + className));
    }

    /** A bundle without Java. */
    static byte[] listing(String header, String path, String modelFile) {
        return bundle(
                "example",
                "none",
                Map.of("Refugia-Models", header),
                jar -> put(jar, path, modelFile.getBytes(StandardCharsets.UTF_8)));
    }

    static void put(Jar jar, String path, byte[] content) {
        jar.putResource(path, new EmbeddedResource(content, 0));
    }
}
