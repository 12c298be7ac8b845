package org.refugia.plugin.xppaut;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.refugia.Refugia;
import org.refugia.fault.InputException;
import org.refugia.internal.support.spi.Command;
import org.refugia.internal.support.spi.Invocation;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.internal.support.text.OptionParser;
import org.refugia.internal.support.text.Printable;
import org.refugia.model.ModelDefinition;
import org.refugia.option.Option;

/** Writes a model as a file in the format that the file's ending chooses. */
@Component
public final class ConvertCommand implements Command {
    private static final Option<Path> OUT = Option.file("out", "the file to write, if it is not the second argument");
    private static final Option<Boolean> FORCE = Option.flag("force", "replace the file if it exists");

    private final Refugia refugia;
    private final ModelFiles files;

    @Activate
    public ConvertCommand(@Reference Refugia refugia, @Reference ModelFiles files) {
        this.refugia = refugia;
        this.files = files;
    }

    @Override
    public String id() {
        return "convert";
    }

    @Override
    public String description() {
        return "Write a model as a .toml file, or as an .ode file for XPPAUT";
    }

    @Override
    public List<Argument> arguments() {
        return List.of(
                Argument.of("MODEL", "a model's id, or the path of a model file", Subject.MODEL),
                new Argument(
                        "FILE",
                        "the file to write; its ending chooses the format",
                        Subject.FILE,
                        List.of(),
                        true,
                        false));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(OUT, FORCE);
    }

    @Override
    public void run(Invocation invocation) {
        List<Path> targets = new ArrayList<>(invocation.options().all(OUT));
        invocation.arguments().stream().skip(1).forEach(path -> targets.add(OptionParser.parse(OUT, path)));
        if (targets.size() != 1) {
            throw new InputException("convert needs one file to write, as in: convert model.ode model.toml");
        }
        Path target = targets.get(0);
        ModelDefinition model = refugia.model(invocation.arguments().get(0));
        refugia.compile(model);
        if (Files.exists(target) && !invocation.options().get(FORCE)) {
            throw new InputException(target + " exists; add --force to replace it");
        }
        List<String> losses = new ArrayList<>();
        files.write(model, target, losses::add);
        losses.forEach(loss -> invocation.err().println("warning: " + Printable.line(loss)));
    }
}
