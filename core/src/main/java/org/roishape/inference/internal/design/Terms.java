package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The variables of a design, by role.
 *
 * @param effect none for a test of the mean, and several for their interaction
 * @param within the variables that change within subjects
 */
record Terms(List<Variable> effect, List<Variable> covariates, Set<Variable> within) {
    boolean isWithin() {
        return effect.stream().anyMatch(within::contains);
    }

    Terms withCovariates(List<Variable> others) {
        return new Terms(effect, others, within);
    }

    /** Without the variables that change within subjects. */
    Terms between() {
        return new Terms(
                effect.stream().filter(each -> !within.contains(each)).toList(),
                covariates.stream().filter(each -> !within.contains(each)).toList(),
                Set.of());
    }

    /**
     * What makes a contrast's estimate a standardised one, as a multiple of the residuals' deviation. A difference within
     * subjects is measured in the deviation of such differences, and a slope is taken over one deviation of its column.
     */
    double standardUnit(DesignCells cells) {
        double unit = 1;
        for (Variable variable : effect) {
            if (variable.isSlope()) {
                unit /= Math.sqrt(StatUtils.variance(IntStream.of(cells.used)
                        .mapToDouble(at -> variable.values[cells.rows[at]])
                        .toArray()));
            } else if (within.contains(variable)) {
                unit *= Math.sqrt(2);
            }
        }
        return unit;
    }

    String effectName() {
        return String.join(":", effect.stream().map(variable -> variable.name).toList());
    }

    /** Every selection of the variables, from none to all. */
    static List<List<Variable>> subsets(List<Variable> variables) {
        List<List<Variable>> subsets = new ArrayList<>();
        for (int mask = 0; mask < 1 << variables.size(); mask++) {
            List<Variable> chosen = new ArrayList<>();
            for (int n = 0; n < variables.size(); n++) {
                if ((mask >> n & 1) == 1) {
                    chosen.add(variables.get(n));
                }
            }
            subsets.add(chosen);
        }
        return subsets;
    }
}
