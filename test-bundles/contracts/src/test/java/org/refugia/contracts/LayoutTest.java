package org.refugia.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refugia.contracts.Product.REFUGIA;
import static org.refugia.contracts.Product.ROOT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, checked on the main sources. */
class LayoutTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final Pattern USE = Pattern.compile("\\b(org\\.refugia(?:\\.[a-z]\\w*)*)\\.[A-Z]");

    /** A source file; {@code module} is such as {@code plugins/toml}. */
    private record Source(String module, Path file, String text) {
        String layer() {
            return module.substring(0, module.indexOf('/'));
        }
    }

    private static final List<Source> SOURCES = Stream.of("platform", "plugins", "bundles", "launcher")
            .flatMap(LayoutTest::sources)
            .toList();

    private static Stream<Source> sources(String layer) {
        List<Source> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(ROOT.resolve(layer))) {
            for (Path module : modules.filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
                    .toList()) {
                try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        sources.add(new Source(layer + "/" + module.getFileName(), file, Files.readString(file)));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sources.stream();
    }

    @Test
    void importsPointOneWay() {
        Map<String, String> owners = new HashMap<>();
        SOURCES.forEach(source ->
                PACKAGE.matcher(source.text).results().forEach(found -> owners.put(found.group(1), source.module)));
        List<String> wrong = new ArrayList<>();
        for (Source source : SOURCES) {
            Matcher use = USE.matcher(source.text);
            while (use.find()) {
                String owner = owners.getOrDefault(use.group(1), "nowhere");
                if (!owner.equals(source.module) && !mayUse(source, owner)) {
                    wrong.add(source.file + " uses " + use.group(1) + " of " + owner);
                }
            }
        }
        assertThat(owners).containsEntry("org.refugia", "platform/api").hasSizeGreaterThan(40);
        assertThat(wrong).isEmpty();
    }

    private static boolean mayUse(Source user, String owner) {
        if (user.layer().equals("bundles") || user.module.equals("platform/api")) {
            return owner.equals("platform/api");
        }
        // Outside any framework, a Spark executor starts the platform as an embedding program does.
        boolean embeds = user.file.toString().contains("guest") && owner.equals("launcher/boot");
        return embeds
                || List.of("platform/api", "platform/support", "platform/numerics", "platform/ensemble")
                        .contains(owner);
    }

    /** Most analyzers have ordinary words for ids, so they count only as whole string literals. */
    @Test
    void neitherPlatformNorLauncherNamesAModelAPaperOrAnAnalyzer() {
        String papers = REFUGIA.models().stream()
                .flatMap(model -> Stream.of(model.id().split("-\\d", 2)[0].split("-", -1)))
                .distinct()
                .collect(Collectors.joining("|"));
        String analyzers =
                REFUGIA.analyzers().stream().map(analyzer -> analyzer.id()).collect(Collectors.joining("|"));
        Pattern named = Pattern.compile("(?i:\\b(" + papers + ")\\b)|\"(" + analyzers + ")\"");
        assertThat(named.matcher("after Mondal").find()).isTrue();
        assertThat(SOURCES.stream()
                        .filter(source -> source.layer().equals("platform")
                                || source.layer().equals("launcher"))
                        .flatMap(source ->
                                named.matcher(source.text).results().map(found -> source.file + ": " + found.group())))
                .isEmpty();
    }
}
