package org.roishape.glm;

import java.util.List;
import org.roishape.glm.internal.ContrastWeights;

/** A weighted sum of conditions, such as {@code face - house} or {@code (2-back + 3-back) / 2 - 0-back}. */
public final class Contrast {
    final ContrastWeights inner;

    Contrast(ContrastWeights inner) {
        this.inner = inner;
    }

    /**
     * Reads an expression over the given conditions.
     *
     * @throws org.roishape.task.InputException for any text that is not such an expression; nothing else is thrown
     */
    public static Contrast parse(String expression, List<String> conditions) {
        return new Contrast(ContrastWeights.parse(expression, conditions));
    }

    /** One for each condition, in the order in which they were given. */
    public double[] weights() {
        return inner.weights();
    }

    /** The weights as they were understood, positive ones first, such as {@code 0.5*cat + 0.5*face - house}. */
    @Override
    public String toString() {
        return inner.toString();
    }
}
