package org.refugia.cli;

import java.util.List;
import org.refugia.Refugia;
import org.refugia.model.ModelDefinition;
import org.refugia.result.Result;
import org.refugia.result.Table;

/** {@code models}. */
record ModelsCommand(@Override Refugia refugia) implements Listing {
    @Override
    public String id() {
        return "models";
    }

    @Override
    public String description() {
        return "List the models that are known by an id";
    }

    @Override
    public Result list(List<String> arguments) {
        Table.Builder models = Table.builder().columns("id", "title");
        for (ModelDefinition model : refugia.models()) {
            models.row(model.id(), model.title());
        }
        return Result.builder().table("models", models.build()).build();
    }
}
