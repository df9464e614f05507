package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An effect as the conditions that it compares: its levels, for a slope the lower and the higher half, and for an
 * interaction every combination. It gives the cell-means model, in which each condition has a mean of its own at the
 * covariates' average. Unlike {@link Fit}, that model keeps what a subject's conditions have in common.
 */
public final class Conditions {
    /** Those of twelve levels. */
    private static final int MOST_PAIRS = 66;

    private final int[] subjectOfRow;
    private final int[] rows;
    private final List<Factor> factors = new ArrayList<>();
    private final List<IntFunction<double[]>> covariates = new ArrayList<>();

    /**
     * A variable of the effect.
     *
     * @param shares a row's part in each level; along a slope they are linear, and each is 1 at the mean of its half
     */
    private record Factor(
            Variable variable, boolean within, List<String> levels, IntFunction<double[]> shares, int[] level) {}

    /** @param subjectOfRow negative for a row that is not used */
    Conditions(Terms terms, int[] subjectOfRow) {
        this.subjectOfRow = subjectOfRow;
        rows = IntStream.range(0, subjectOfRow.length)
                .filter(row -> subjectOfRow[row] >= 0)
                .toArray();
        terms.effect().forEach(each -> factors.add(factor(each, terms.within().contains(each))));
        List<Factor> within = factors.stream().filter(Factor::within).toList();
        for (Variable covariate : terms.covariates()) {
            for (IntToDoubleFunction regressor : regressors(covariate)) {
                List<Factor> modified = terms.within().contains(covariate) ? List.of() : within;
                IntToDoubleFunction centred = centred(regressor);
                covariates.add(row -> product(new double[] {centred.applyAsDouble(row)}, shares(modified, row)));
            }
        }
        // Each subject's own mean of a regressor keeps the comparison within subjects (Mundlak 1978, Econometrica
        // 46:69).
        for (Factor factor : within) {
            for (IntToDoubleFunction regressor : regressors(factor.variable)) {
                IntToDoubleFunction own = centred(subjectMeans(regressor));
                covariates.add(row -> new double[] {own.applyAsDouble(row)});
            }
        }
    }

    public int count() {
        return factors.stream().mapToInt(each -> each.levels.size()).reduce(1, (a, b) -> a * b);
    }

    /** Such as "patient" or "post, higher age". The last variable's levels change fastest. */
    public List<String> names() {
        List<String> names = List.of("");
        for (Factor factor : factors) {
            names = names.stream()
                    .flatMap(start ->
                            factor.levels.stream().map(level -> start.isEmpty() ? level : start + ", " + level))
                    .toList();
        }
        return names;
    }

    /** The table rows that are used. */
    public int[] rows() {
        return rows;
    }

    /** A used row's subject, as {@link DesignModel#subject} numbers it. */
    public int subject(int row) {
        return subjectOfRow[row];
    }

    /** A used row's condition. */
    public int of(int row) {
        return number(factors, row);
    }

    /** A number that is the same for rows that agree in the part of the effect that lies between subjects. */
    public int group(int row) {
        return number(factors.stream().filter(each -> !each.within).toList(), row);
    }

    /** A used row's regressors: first one for each condition, then the covariates, some of which may be redundant. */
    public double[] regressors(int row) {
        double[] all = shares(factors, row);
        for (IntFunction<double[]> covariate : covariates) {
            double[] more = covariate.apply(row);
            all = Arrays.copyOf(all, all.length + more.length);
            System.arraycopy(more, 0, all, all.length - more.length, more.length);
        }
        return all;
    }

    /** Vectors over the conditions that span the effect; for an interaction, without the main effects. */
    public List<double[]> effect() {
        return contrasts(false).stream().map(EffectContrast::signs).toList();
    }

    /** Every pair of levels; for an interaction, every combination of pairs. None if there are too many to test. */
    public List<EffectContrast> pairs() {
        double pairs = factors.stream()
                .mapToDouble(each -> each.levels.size() * (each.levels.size() - 1) / 2.0)
                .reduce(1, (a, b) -> a * b);
        return pairs > MOST_PAIRS ? List.of() : contrasts(true);
    }

    private List<EffectContrast> contrasts(boolean allPairs) {
        List<EffectContrast> contrasts = List.of(new EffectContrast("", new double[] {1}, new double[] {1}));
        for (Factor factor : factors) {
            List<EffectContrast> longer = new ArrayList<>();
            int count = factor.levels.size();
            for (EffectContrast start : contrasts) {
                for (int first = 0; first < count; first++) {
                    for (int second = allPairs ? first + 1 : Math.max(first + 1, count - 1); second < count; second++) {
                        longer.add(extended(start, factor, first, second));
                    }
                }
            }
            contrasts = longer;
        }
        return contrasts;
    }

    private EffectContrast extended(EffectContrast start, Factor factor, int first, int second) {
        double[] signs = new double[factor.levels.size()];
        signs[first] = 1;
        signs[second] = -1;
        String own = factor.variable.isSlope()
                ? factor.variable.contrast(0)
                : factor.levels.get(first) + " - " + factor.levels.get(second);
        return new EffectContrast(
                factors.size() == 1 ? own : start.name() + (start.name().isEmpty() ? "(" : " x (") + own + ")",
                product(start.weights(), Arrays.copyOf(signs, signs.length - 1)),
                product(start.signs(), signs));
    }

    private Factor factor(Variable variable, boolean within) {
        int[] level = new int[subjectOfRow.length];
        double[] values = variable.values;
        if (!variable.isSlope()) {
            IntStream.of(rows).forEach(row -> level[row] = (int) values[row]);
            IntFunction<double[]> shares = row -> {
                double[] own = new double[variable.levels.size()];
                own[level[row]] = 1;
                return own;
            };
            return new Factor(variable, within, variable.levels, shares, level);
        }
        IntToDoubleFunction own = within ? subjectMeans(row -> values[row]) : row -> 0;
        IntToDoubleFunction amount = row -> values[row] - own.applyAsDouble(row);
        double[] sorted = IntStream.of(rows).mapToDouble(amount).sorted().toArray();
        double median = sorted[(sorted.length - 1) / 2];
        double cut = median == sorted[sorted.length - 1] ? Math.nextDown(median) : median;
        IntStream.of(rows).forEach(row -> level[row] = amount.applyAsDouble(row) > cut ? 0 : 1);
        double high = Arrays.stream(sorted).filter(each -> each > cut).average().orElseThrow();
        double low = Arrays.stream(sorted).filter(each -> each <= cut).average().orElseThrow();
        IntFunction<double[]> shares = row -> {
            double share = (amount.applyAsDouble(row) - low) / (high - low);
            return new double[] {share, 1 - share};
        };
        return new Factor(
                variable, within, List.of("higher " + variable.name, "lower " + variable.name), shares, level);
    }

    private static List<IntToDoubleFunction> regressors(Variable variable) {
        return IntStream.range(0, variable.width())
                .<IntToDoubleFunction>mapToObj(index -> row -> variable.regressor(index, row))
                .toList();
    }

    /** Of a regressor that is constant but for rounding, exactly 0. */
    private IntToDoubleFunction centred(IntToDoubleFunction regressor) {
        var range = IntStream.of(rows).mapToDouble(regressor).summaryStatistics();
        double mean = range.getAverage();
        return range.getMax() - range.getMin() > 1e-12 * Math.abs(mean)
                ? row -> regressor.applyAsDouble(row) - mean
                : row -> 0;
    }

    private IntToDoubleFunction subjectMeans(IntToDoubleFunction values) {
        double[] sums = new double[IntStream.of(subjectOfRow).max().orElse(0) + 1];
        int[] counts = new int[sums.length];
        for (int row : rows) {
            sums[subjectOfRow[row]] += values.applyAsDouble(row);
            counts[subjectOfRow[row]]++;
        }
        return row -> sums[subjectOfRow[row]] / counts[subjectOfRow[row]];
    }

    private static int number(List<Factor> some, int row) {
        int number = 0;
        for (Factor factor : some) {
            number = number * factor.levels.size() + factor.level[row];
        }
        return number;
    }

    private static double[] shares(List<Factor> some, int row) {
        double[] shares = {1};
        for (Factor factor : some) {
            shares = product(shares, factor.shares.apply(row));
        }
        return shares;
    }

    /** Kronecker's. */
    private static double[] product(double[] slow, double[] fast) {
        double[] product = new double[slow.length * fast.length];
        Arrays.setAll(product, n -> slow[n / fast.length] * fast[n % fast.length]);
        return product;
    }
}
