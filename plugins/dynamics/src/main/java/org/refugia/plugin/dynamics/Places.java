package org.refugia.plugin.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.refugia.internal.support.text.Numbers;
import org.refugia.system.CompiledSystem;

/** Points of the state space as text for messages. */
public final class Places {
    private static final int MAX_STATES = 8;

    private Places() {}

    /** Such as {@code x = 0, y = 1.5}. */
    public static String of(CompiledSystem system, double[] point) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < Math.min(point.length, MAX_STATES); i++) {
            parts.add(system.stateNames().get(i) + " = " + Numbers.brief(point[i]));
        }
        return String.join(", ", parts) + (point.length > MAX_STATES ? ", …" : "");
    }
}
