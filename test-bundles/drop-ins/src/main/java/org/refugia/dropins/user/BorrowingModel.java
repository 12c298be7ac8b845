package org.refugia.dropins.user;

import org.osgi.service.component.annotations.Component;
import org.refugia.Model;
import org.refugia.dropins.library.Growth;
import org.refugia.model.ModelDefinition;

/** Its title tells which version of the library it is wired to. */
@Component
public final class BorrowingModel implements Model {
    @Override
    public ModelDefinition definition() {
        return ModelDefinition.builder("borrowing")
                .title(Growth.edition())
                .state("x", 1, "-x")
                .build();
    }
}
