package org.roishape.inference.internal.design;

import java.util.Optional;
import java.util.stream.IntStream;
import org.roishape.table.Numbers;
import org.roishape.task.internal.WarningKind;

/** Where a sample is smaller than those on which the bootstrap's error rate was found to hold. */
public final class SmallSamples {
    /** The degrees of freedom of a contrast in the smallest designs that held. */
    private static final double LEAST_DEGREES_OF_FREEDOM = 7;

    private SmallSamples() {}

    public static boolean isSmall(Fit fit) {
        return !(degreesOfFreedom(fit) > LEAST_DEGREES_OF_FREEDOM - 1e-6);
    }

    static Optional<String> warning(Fit fit) {
        return isSmall(fit)
                ? Optional.of(
                        WarningKind.CAUTION.of(
                                "The sample is small for this design: the effect rests on about "
                                        + Numbers.format(degreesOfFreedom(fit), 2)
                                        + " degrees of freedom, so p-values may be too high or too"
                                        + " low. Even a very large effect may be missed. Use more subjects, or fewer levels and covariates."))
                : Optional.empty();
    }

    private static double degreesOfFreedom(Fit fit) {
        return IntStream.range(0, fit.tested())
                .mapToDouble(fit::sandwichDegreesOfFreedom)
                .min()
                .orElse(0);
    }
}
