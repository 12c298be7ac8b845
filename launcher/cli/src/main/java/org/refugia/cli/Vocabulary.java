package org.refugia.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.Command.Subject;
import org.refugia.internal.support.spi.CommandLine.Entry;
import org.refugia.model.ModelDefinition;
import org.refugia.option.Option;

/**
 * The values that an argument or an option can take. One that ends in {@code =} or {@code /} is only a beginning.
 *
 * @param model the id or path that the command line has named so far
 */
record Vocabulary(Refugia refugia, List<String> modelEndings, Optional<String> model) {
    List<Entry> values(Argument argument, String partial) {
        List<Entry> values = new ArrayList<>(plain(argument.choices()));
        if (argument.subject() == Subject.MODEL) {
            refugia.models().forEach(known -> values.add(new Entry(known.id(), known.title())));
            values.addAll(files(partial, this::isModelFile));
        } else if (argument.subject() == Subject.FILE) {
            values.addAll(files(partial, name -> true));
        }
        return values;
    }

    List<Entry> values(Option<?> option, String partial) {
        return switch (option.name()) {
            case "format" ->
                refugia.exporters().stream()
                        .map(exporter -> new Entry(exporter.id(), exporter.description()))
                        .toList();
            case "integrator" ->
                refugia.integrators().stream()
                        .map(integrator -> new Entry(integrator.id(), integrator.description()))
                        .toList();
            case "preset" ->
                definition()
                        .flatMap(known -> known.presets().stream())
                        .map(preset -> new Entry(preset.name(), preset.about()))
                        .toList();
            case "set" -> parameters().toList();
            case "initial" -> states().toList();
            case "plugins" -> files(partial, name -> false);
            default -> valuesOfKind(option, partial);
        };
    }

    private List<Entry> valuesOfKind(Option<?> option, String partial) {
        return switch (option.kind()) {
            case CHOICE -> plain(option.choices());
            case FILE -> files(partial, name -> true);
            case ASSIGNMENT, VARIATION -> Stream.concat(parameters(), states()).toList();
            case ANALYZER ->
                refugia.analyzers().stream()
                        .map(analyzer -> new Entry(analyzer.id(), analyzer.description()))
                        .toList();
            default -> List.of();
        };
    }

    private Stream<ModelDefinition> definition() {
        return model.stream().map(refugia::model);
    }

    private Stream<Entry> parameters() {
        return definition()
                .flatMap(known -> known.parameters().stream())
                .map(parameter -> new Entry(parameter.name() + "=", parameter.about()));
    }

    private Stream<Entry> states() {
        return definition()
                .flatMap(known -> known.states().stream())
                .map(state -> new Entry(state.name() + "=", state.about()));
    }

    private boolean isModelFile(String name) {
        return modelEndings.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    }

    private static List<Entry> plain(List<String> words) {
        return words.stream().map(word -> new Entry(word, "")).toList();
    }

    /** The folders and the wanted files beside a partly typed path; hidden ones only after a dot. */
    private static List<Entry> files(String partial, Predicate<String> wanted) {
        String folder =
                partial.substring(0, Math.max(partial.lastIndexOf('/'), partial.lastIndexOf(File.separator)) + 1);
        String path = folder.startsWith("~/") ? System.getProperty("user.home") + folder.substring(1) : folder;
        File[] files = new File(path.isEmpty() ? "." : path).listFiles();
        if (files == null) {
            return List.of();
        }
        return Arrays.stream(files)
                .filter(file -> !file.getName().startsWith(".") || partial.startsWith(".", folder.length()))
                .filter(file -> file.isDirectory() || wanted.test(file.getName()))
                .sorted()
                .map(file -> new Entry(folder + file.getName() + (file.isDirectory() ? "/" : ""), ""))
                .toList();
    }
}
