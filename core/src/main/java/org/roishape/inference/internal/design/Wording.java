package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Says in plain words which question a design answers. */
final class Wording {
    private Wording() {}

    /** In the order of the tested regressors. */
    static List<String> contrasts(List<Variable> effect) {
        if (effect.isEmpty()) {
            return List.of("mean");
        }
        List<String> contrasts = List.of("");
        for (Variable variable : effect) {
            contrasts = contrasts.stream()
                    .flatMap(start -> IntStream.range(0, variable.width())
                            .mapToObj(variable::contrast)
                            .map(own ->
                                    effect.size() == 1 ? own : start + (start.isEmpty() ? "(" : " x (") + own + ")"))
                    .toList();
        }
        return contrasts;
    }

    static String tested(Terms terms) {
        List<Variable> effect = terms.effect();
        if (effect.isEmpty()) {
            return "whether the mean differs from 0";
        }
        if (effect.size() > 1) {
            return "the interaction of "
                    + list(effect.stream().map(each -> described(each, terms)).toList())
                    + ", with " + (effect.size() == 2 ? "both main effects" : "all lower terms") + " in the model";
        }
        Variable only = effect.get(0);
        return (only.isSlope() ? "the slope over " : only.width() == 1 ? "the difference by " : "any difference by ")
                + described(only, terms);
    }

    static String adjusted(Terms terms) {
        List<Variable> constant = terms.covariates().stream()
                .filter(each -> terms.effect().isEmpty()
                        || (terms.isWithin() && !terms.within().contains(each)))
                .toList();
        List<Variable> plain = new ArrayList<>(terms.covariates());
        plain.removeAll(constant);
        return (plain.isEmpty() ? "" : ", adjusted for " + names(plain))
                + (constant.isEmpty() ? "" : ", at the subjects' average of " + names(constant));
    }

    /** What a positive estimate means; empty where the effect has several. */
    static String direction(List<Variable> effect) {
        if (effect.stream().anyMatch(each -> each.width() > 1)) {
            return "";
        }
        if (effect.isEmpty()) {
            return "Positive means above 0.";
        }
        Variable last = effect.get(effect.size() - 1);
        if (effect.size() == 1) {
            return "Positive means higher " + side(last) + ".";
        }
        List<Variable> inner = effect.subList(0, effect.size() - 1);
        return "Positive means that "
                + (inner.size() == 1 && inner.get(0).isSlope()
                        ? "the slope over " + inner.get(0).name
                        : contrasts(inner).get(0))
                + " is higher " + side(last) + ".";
    }

    static String names(List<Variable> variables) {
        return list(variables.stream().map(each -> "'" + each.name + "'").toList());
    }

    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private static String side(Variable variable) {
        return variable.isSlope()
                ? "at higher " + variable.name
                : "where " + variable.name + " is '" + variable.levels.get(0) + "' than where it is '"
                        + variable.levels.get(1) + "'";
    }

    private static String described(Variable variable, Terms terms) {
        return "'" + variable.name + "' (" + (variable.isSlope() ? "a number" : ShortList.of(variable.levels)) + "; "
                + (terms.within().contains(variable) ? "within" : "between") + " subjects)";
    }
}
