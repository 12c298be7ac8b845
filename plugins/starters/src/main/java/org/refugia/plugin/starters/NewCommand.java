package org.refugia.plugin.starters;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.Invocation;
import org.refugia.internal.support.text.Suggestions;

/** {@code new model FILE} and {@code new bundle DIR}. Neither overwrites anything. */
@Component(service = Command.class)
public final class NewCommand implements Command {
    private static final List<String> KINDS = List.of("model", "bundle");

    private final String version;

    @Activate
    public NewCommand(BundleContext context) {
        version = context.getBundle().getVersion().toString();
    }

    @Override
    public String id() {
        return "new";
    }

    @Override
    public String description() {
        return "Write a commented model file, or the Maven project of a plugin bundle";
    }

    @Override
    public List<Argument> arguments() {
        return List.of(
                new Argument("KIND", "'model' or 'bundle'", Subject.TEXT, KINDS, false, false),
                Argument.of("PATH", "the model's file, ending in .toml, or the project's folder", Subject.FILE));
    }

    @Override
    public void run(Invocation invocation) {
        String kind = invocation.arguments().get(0);
        Path path = path(invocation.arguments().get(1));
        String advice = switch (kind) {
            case "model" -> writeModel(path);
            case "bundle" -> writeBundle(path);
            default -> throw Suggestions.unknown("kind of starting point", kind, KINDS);
        };
        invocation.out().println(advice);
    }

    private static String writeModel(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
            throw new InputException("a model file's name must end in .toml, as in " + file + ".toml");
        }
        NewFiles.writeFile(file, Templates.text("model.toml", Map.of()));
        return "Wrote " + file + ". It runs as it is, and 'refugia check' lists any faults once you have edited it.";
    }

    private String writeBundle(Path folder) {
        BundleProject project = BundleProject.in(folder, version);
        NewFiles.writeFolder(folder, project.files());
        return "Wrote the project " + folder + ". Run 'mvn package' there, and copy " + project.jar()
                + " into a drop folder.";
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException("new needs a path: " + e.getMessage(), e);
        }
    }
}
