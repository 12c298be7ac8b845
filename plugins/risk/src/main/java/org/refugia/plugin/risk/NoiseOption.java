package org.refugia.plugin.risk;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.option.Assignment;

/** Reads {@code --noise}. */
final class NoiseOption {
    private NoiseOption() {}

    /** The intensity for each of the model's states; empty if all are zero. */
    static Optional<double[]> intensities(Analysis analysis) {
        double[] intensities = new double[analysis.system().dimension()];
        Set<String> seen = new HashSet<>();
        for (Assignment noise : analysis.all(RiskAnalyzer.NOISE)) {
            String subject = RiskAnalyzer.NOISE + " " + noise.name();
            if (analysis.system().parameterNames().contains(noise.name())) {
                throw new InputException(subject + ": noise acts on states; for a parameter, use --uncertain");
            }
            int state = analysis.system().stateIndex(noise.name());
            if (!seen.add(noise.name())) {
                throw new InputException(subject + " is given twice");
            }
            intensities[state] = Numbers.parse(noise.text(), subject);
            if (intensities[state] < 0) {
                throw new InputException(subject + " needs an intensity of at least 0, not " + noise.text());
            }
        }
        return Optional.of(intensities).filter(all -> Arrays.stream(all).anyMatch(intensity -> intensity > 0));
    }
}
