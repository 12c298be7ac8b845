package org.refugia.cli;

import java.io.File;
import java.util.List;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.Command.Argument;
import org.refugia.internal.support.spi.Command.Subject;
import org.refugia.internal.support.spi.ModelFiles;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;

/** {@code check FILE}. Faults leave as one input error; doubts are the warnings of the result. */
record CheckCommand(@Override Refugia refugia, Services services) implements Listing {
    @Override
    public String id() {
        return "check";
    }

    @Override
    public String description() {
        return "List all faults of a model file, and warn of names that nothing uses";
    }

    @Override
    public List<Argument> arguments() {
        return List.of(Argument.of("FILE", "a model file, or a model's id", Subject.MODEL));
    }

    @Override
    public Result list(List<String> arguments) {
        ModelFiles files = services.one(ModelFiles.class);
        File file = new File(arguments.get(0));
        ModelDefinition model = file.isFile() ? files.read(file.toPath()) : refugia.model(arguments.get(0));
        Result.Builder result = Result.builder()
                .value("model", model.id())
                .value("valid", true)
                .value("states", model.states().size())
                .value("parameters", model.parameters().size());
        files.doubts(model).forEach(doubt -> result.warning(doubt.toString()));
        return result.build();
    }
}
