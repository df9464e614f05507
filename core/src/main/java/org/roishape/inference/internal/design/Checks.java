package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Finds what keeps a design from answering its question, and names the columns at fault. */
final class Checks {
    /** Covariates that leave less of the effect than this make its error over twice as large. */
    private static final double LITTLE_LEFT = 0.2;

    private static final double[][] NONE = {};

    private final Terms terms;
    private final DesignCells cells;

    Checks(Terms terms, DesignCells cells) {
        this.terms = terms;
        this.cells = cells;
    }

    /** The number of subjects in each level of the effect, or each combination of levels; none for slopes. */
    Map<String, Integer> sizes() {
        return sizes(terms.effect().stream().filter(each -> !each.isSlope()).toList());
    }

    /** The regressors, if the effect can be tested on these cells. */
    Regressors requireTestable(double[][] extra) {
        String effect = terms.effect().isEmpty() ? "the mean" : "'" + terms.effectName() + "'";
        if (cells.subjects() < 2) {
            throw untestable("fewer than two subjects have the rows to test " + effect, "");
        }
        sizes().forEach((cell, size) -> {
            if (size < 2) {
                throw untestable(
                        (size == 0 ? "no subject" : "only one subject") + " has " + cell
                                + ", and a test needs at least two",
                        "Check the spelling, merge levels, or filter the rows.");
            }
        });
        Regressors regressors = new Regressors(terms, cells, extra);
        if (regressors.nuisance + regressors.triangle.length >= cells.observations()
                || regressors.triangle.length >= cells.subjects()) {
            throw untestable(
                    cells.subjects() + " subjects are too few to test " + effect
                            + (terms.covariates().isEmpty()
                                    ? ""
                                    : " with the covariates " + Wording.names(terms.covariates())),
                    "Use fewer levels or covariates.");
        }
        if (regressors.unexplained == 0) {
            if (unexplained(List.of()) == 0) {
                throw untestable(
                        effect + " does not vary enough to be tested"
                                + (terms.effect().size() > 1
                                        ? ": each column must vary at each value of the other"
                                        : ""),
                        "Choose another effect.");
            }
            throw untestable(
                    effect + " is confounded with "
                            + (unexplained(terms.covariates()) > 0
                                    ? "this ROI's own covariate"
                                    : Wording.names(explaining(0)))
                            + ": the one follows from the other, so no data can tell them apart",
                    "Leave the covariate out, and read the result as the effect of either.");
        }
        return regressors;
    }

    private static InputException untestable(String cause, String remedy) {
        return Untestable.error(Untestable.Reason.DESIGN, cause, remedy);
    }

    /** Refuses covariates that repeat others, and warns of those that leave little to test. */
    void checkCovariates(Regressors regressors, List<String> warnings) {
        for (Variable covariate : terms.covariates()) {
            // Conditions that every subject has average out of a comparison between subjects.
            boolean balanced = !terms.isWithin() && terms.within().contains(covariate);
            if (regressors.redundant.contains(covariate) && !balanced) {
                throw new InputException("the design is singular: the covariate '" + covariate.name + "' "
                        + repeats(covariate) + ". Leave it out.");
            }
            if (!covariate.isSlope()) {
                sizes(List.of(covariate)).entrySet().stream()
                        .filter(level -> level.getValue() == 1)
                        .findFirst()
                        .ifPresent(level -> warnings.add(WarningKind.CAUTION.of("Only one subject has " + level.getKey()
                                + ", so it is fitted by a term of its own and adds little or nothing to the test."
                                + " Check the spelling, or merge rare levels.")));
            }
        }
        if (regressors.unexplained < LITTLE_LEFT) {
            warnings.add(WarningKind.CAUTION.of("'" + terms.effectName() + "' is nearly confounded with "
                    + Wording.names(explaining(regressors.unexplained)) + ": the covariates explain "
                    + (int) (100 * (1 - regressors.unexplained)) + "% of its variance. The test uses only the rest,"
                    + " so it is weak, and a large p says little."));
        }
    }

    private String repeats(Variable covariate) {
        double first = covariate.values[cells.row(0)];
        boolean constant = true;
        for (int at : cells.used) {
            constant &= covariate.values[cells.rows[at]] == first;
        }
        if (constant) {
            return "is the same in every row";
        }
        List<Variable> needed =
                new ArrayList<>(terms.covariates().subList(0, terms.covariates().indexOf(covariate)));
        for (Variable other : List.copyOf(needed)) {
            List<Variable> fewer = new ArrayList<>(needed);
            fewer.remove(other);
            fewer.add(covariate);
            if (new Regressors(terms.withCovariates(fewer), cells, NONE).redundant.contains(covariate)) {
                needed.remove(other);
            }
        }
        return "follows from " + Wording.names(needed.isEmpty() ? terms.effect() : needed);
    }

    /** The fewest covariates that leave about as little of the effect as all do. */
    private List<Variable> explaining(double left) {
        List<Variable> needed = new ArrayList<>(terms.covariates());
        for (Variable covariate : terms.covariates()) {
            List<Variable> fewer = new ArrayList<>(needed);
            fewer.remove(covariate);
            if (unexplained(fewer) <= 1.5 * left) {
                needed = fewer;
            }
        }
        return needed;
    }

    private double unexplained(List<Variable> covariates) {
        return new Regressors(terms.withCovariates(covariates), cells, NONE).unexplained;
    }

    private Map<String, Integer> sizes(List<Variable> factors) {
        Map<String, Integer> sizes = new TreeMap<>();
        if (factors.isEmpty()) {
            return sizes;
        }
        Map<Integer, Integer> counts = new HashMap<>();
        for (int subject = 0; subject < cells.subjects(); subject++) {
            Set<Integer> own = new HashSet<>();
            for (int cell = cells.firstCell[subject]; cell < cells.firstCell[subject + 1]; cell++) {
                int code = 0;
                for (Variable factor : factors) {
                    code = code * factor.levels.size() + (int) factor.values[cells.row(cell)];
                }
                if (own.add(code)) {
                    counts.merge(code, 1, Integer::sum);
                }
            }
        }
        List<String> names = List.of("");
        for (Variable factor : factors) {
            names = names.stream()
                    .flatMap(start -> factor.levels.stream()
                            .map(level -> (start.isEmpty() ? "" : start + " with ") + factor.name + " '" + level + "'"))
                    .toList();
        }
        for (int code = 0; code < names.size(); code++) {
            sizes.put(names.get(code), counts.getOrDefault(code, 0));
        }
        return sizes;
    }
}
