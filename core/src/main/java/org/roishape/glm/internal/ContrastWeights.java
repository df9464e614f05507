package org.roishape.glm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.roishape.table.Numbers;

/** A weighted sum of conditions, such as {@code face - house} or {@code (2-back + 3-back) / 2 - 0-back}. */
public final class ContrastWeights {
    private final List<String> conditions;
    private final double[] weights;

    private ContrastWeights(List<String> conditions, double[] weights) {
        this.conditions = List.copyOf(conditions);
        this.weights = weights;
    }

    /**
     * Reads an expression over the given conditions.
     *
     * @throws InputException for any text that is not such an expression; nothing else is thrown
     */
    public static ContrastWeights parse(String expression, List<String> conditions) {
        return new ContrastWeights(conditions, new ContrastParser(expression, conditions).parse());
    }

    /** The mean of all conditions against rest. */
    static ContrastWeights meanOf(List<String> conditions) {
        double[] weights = new double[conditions.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return new ContrastWeights(conditions, weights);
    }

    /** From weights by name; a condition without one has 0. */
    static ContrastWeights of(Map<String, Double> weights, List<String> conditions) {
        return new ContrastWeights(
                conditions,
                conditions.stream()
                        .mapToDouble(name -> weights.getOrDefault(name, 0.0))
                        .toArray());
    }

    /** One for each condition, in the order in which they were given. */
    public double[] weights() {
        return weights.clone();
    }

    /** Whether it sets conditions against each other with weights that do not cancel. */
    boolean isUnbalanced() {
        double above = Arrays.stream(weights).filter(weight -> weight > 0).sum();
        double below = -Arrays.stream(weights).filter(weight -> weight < 0).sum();
        return above > 0 && below > 0 && Math.abs(above - below) > 0.02 * above;
    }

    /** The weights as they were understood, positive ones first, such as {@code 0.5*cat + 0.5*face - house}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (int c = 0; c < weights.length; c++) {
                if (sign * weights[c] > 0) {
                    String name = conditions.get(c);
                    text.append(sign < 0 ? " - " : text.isEmpty() ? "" : " + ")
                            .append(sign * weights[c] == 1 ? "" : Numbers.format(sign * weights[c], 4) + "*")
                            .append(name.matches("\\p{L}[\\p{L}\\d_]*+") ? name : '"' + name + '"');
                }
            }
        }
        return text.toString().strip();
    }
}
