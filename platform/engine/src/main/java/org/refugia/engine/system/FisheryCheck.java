package org.refugia.engine.system;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Expression;
import org.refugia.model.Effort;
import org.refugia.model.Fishery;

/** Checks what a definition says of its fishery. */
final class FisheryCheck {
    private final Formulas formulas;
    private final Findings findings;
    private final Set<String> efforts = new HashSet<>();

    private FisheryCheck(Formulas formulas, Findings findings) {
        this.formulas = formulas;
        this.findings = findings;
    }

    static void check(Fishery fishery, List<String> parameters, Formulas formulas, Findings findings) {
        FisheryCheck check = new FisheryCheck(formulas, findings);
        for (Effort effort : fishery.efforts()) {
            String path = "fishery.effort." + effort.parameter();
            if (!parameters.contains(effort.parameter())) {
                findings.add(
                        path,
                        "an effort must be a parameter: "
                                + Suggestions.message("parameter", effort.parameter(), parameters));
            } else if (!check.efforts.add(effort.parameter())) {
                findings.add(path, "the effort " + effort.parameter() + " is listed twice");
            }
        }
        for (Effort effort : fishery.efforts()) {
            String path = "fishery.effort." + effort.parameter();
            check.constant(path + ".min", "the lower limit of " + effort.parameter(), effort.min());
            check.constant(path + ".max", "the upper limit of " + effort.parameter(), effort.max());
        }
        check.expression("yield", fishery.yield());
        check.expression("rent", fishery.rent());
        check.expression("biomass", fishery.biomass());
        check.constant("fishery.discount", "the discount rate", fishery.discount());
        String reserve = fishery.reserve();
        if (reserve != null && !parameters.contains(reserve)) {
            findings.add(
                    "fishery.reserve",
                    "the reserve must be a parameter: " + Suggestions.message("parameter", reserve, parameters));
        }
    }

    private void expression(String key, @Nullable String text) {
        if (text != null) {
            formulas.read("fishery." + key, "the " + key, text);
        }
    }

    private void constant(String path, String subject, @Nullable String text) {
        if (text != null) {
            for (Expression parameter :
                    formulas.readConstant(path, subject, text).variables()) {
                if (efforts.contains(parameter.name())) {
                    findings.add(path, subject + " cannot depend on the effort " + parameter);
                }
            }
        }
    }
}
