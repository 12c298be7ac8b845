package org.refugia.engine;

import java.util.List;
import org.refugia.engine.system.BoundSystem;
import org.refugia.engine.system.ModelCompiler;
import org.refugia.engine.system.RecentCache;
import org.refugia.model.ModelDefinition;

/** Keeps recent systems, so that a second run finds its code compiled and warm. Running it forgets them all. */
final class SystemCache implements Runnable {
    private final RecentCache<List<Object>, BoundSystem> recent = new RecentCache<>(24);

    BoundSystem compile(ModelDefinition model) {
        // Coded rates would pin the class loader of their bundle.
        if (model.rateCode().isPresent()) {
            return ModelCompiler.compile(model);
        }
        // Equal definitions from two files name different places in their messages.
        return recent.get(List.of(model, model.place("").toString()), () -> ModelCompiler.compile(model));
    }

    @Override
    public void run() {
        recent.clear();
    }
}
