package org.refugia.plugin.starters;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The files of a stand-alone plugin project.
 *
 * @param name the model's id, from which the other ids derive, so that two new projects can be dropped side by side
 */
record BundleProject(String name, String apiVersion) {
    /** The project that is named after its folder. */
    static BundleProject in(Path folder, String apiVersion) {
        String folderName = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
        String name = Normalizer.normalize(folderName, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        if (name.isEmpty()) {
            return new BundleProject("fishery", apiVersion);
        }
        return new BundleProject(Character.isLetter(name.charAt(0)) ? name : "fishery-" + name, apiVersion);
    }

    String jar() {
        return "target/" + name + "-0.1.0.jar";
    }

    /** The content of each file, by its path in the project. */
    Map<String, byte[]> files() {
        // The suffix keeps a name such as "native" from being a keyword of Java.
        String javaPackage = "org.example." + name.replace("-", "") + "plugin";
        String packagePath = javaPackage.replace('.', '/');
        Map<String, String> blanks =
                Map.of("NAME", name, "PACKAGE", javaPackage, "API_VERSION", apiVersion, "JAR", jar());
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("pom.xml", Templates.text("pom.xml.template", blanks));
        files.put("README.md", Templates.text("README.md.template", blanks));
        files.put(".gitignore", Templates.text("gitignore.template", blanks));
        files.put("lib/refugia-api-" + apiVersion + ".jar", Templates.bytes("refugia-api.jar"));
        Map.of("FisheryModel.java", "main", "LowestAnalyzer.java", "main", "PluginTest.java", "test")
                .forEach((source, set) -> files.put(
                        "src/" + set + "/java/" + packagePath + "/" + source,
                        Templates.text(source + ".template", blanks)));
        return files;
    }
}
