package org.refugia.plugin.xppaut;

import java.util.ArrayList;
import java.util.List;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;

/** One {@code name=value} of a list that commas or spaces divide. A name alone has the value 0. */
record Setting(String name, Line value) {
    static List<Setting> list(Line line) {
        List<Setting> settings = new ArrayList<>();
        String tight = line.text().replaceAll(" ++", " ").replace(" =", "=").replace("= ", "=");
        for (String item : tight.split("[ ,;]", -1)) {
            int equals = item.indexOf('=');
            if (!item.isEmpty() && Character.isDigit(item.charAt(0))) {
                throw line.error(
                        "'" + Suggestions.abridge(item) + "' stands where a name should; write decimals with a point");
            } else if (!item.isEmpty()) {
                settings.add(
                        equals < 0
                                ? new Setting(item, line.with("0"))
                                : new Setting(item.substring(0, equals), line.with(item.substring(equals + 1))));
            }
        }
        return settings;
    }

    /** XPPAUT reads digits as far as they go, so to it {@code 1/3} is 1 and {@code a+1} is 0. Nobody means that. */
    double number() {
        return Numbers.tryParse(value.text())
                .orElseThrow(
                        () -> value.error("the value of " + Suggestions.abridge(name) + " must be a plain number, not '"
                                + Suggestions.abridge(value.text()) + "': XPPAUT does not compute it either"));
    }
}
