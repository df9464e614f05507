package org.roishape.inference.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.roishape.inference.internal.design.Conditions;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.study.internal.Unmeasurable;

/**
 * The independent units of the pattern test. They are the subjects, but the work grows with the square of their number,
 * so those of a large study are averaged in a few hundred pools. A linear model holds for averages too. A pool's subjects
 * weigh nearly the same in the effect, so the estimate is nearly that of the whole study.
 */
final class Pools {
    /** With more means of a subject in a condition than this, subjects are pooled. */
    private static final int MOST_OBSERVATIONS = 320;

    /** However many conditions a subject has, so many pools remain. */
    private static final int FEWEST = 48;

    /** However small a share of the study a group is, it gets so many pools, or one for each subject. */
    private static final int FEWEST_IN_GROUP = 24;

    /** So many pools are kept for each regressor, so that many sites leave enough residuals. */
    private static final int FOR_EACH_REGRESSOR = 4;

    private final int[] ofSubject;
    private final int count;

    Pools(Conditions conditions, int subjects) {
        ofSubject = IntStream.range(0, subjects).toArray();
        long observations = IntStream.of(conditions.rows())
                .mapToLong(row -> (long) conditions.subject(row) * conditions.count() + conditions.of(row))
                .distinct()
                .count();
        int wanted = Math.max(
                MOST_OBSERVATIONS,
                FOR_EACH_REGRESSOR * conditions.regressors(conditions.rows()[0]).length);
        double share = Math.max((double) wanted / observations, (double) FEWEST / subjects);
        count = share >= 1 ? subjects : pool(conditions, share);
    }

    /** The numbers of the pools are below this. */
    int count() {
        return count;
    }

    boolean areSubjects() {
        return count == ofSubject.length;
    }

    int of(int subject) {
        return ofSubject[subject];
    }

    private int pool(Conditions conditions, double share) {
        double[] weight = weights(conditions);
        Map<Integer, List<Integer>> groups = new TreeMap<>();
        int[] rowOfSubject = new int[ofSubject.length];
        Arrays.fill(rowOfSubject, -1);
        IntStream.of(conditions.rows()).forEach(row -> rowOfSubject[conditions.subject(row)] = row);
        for (int row : IntStream.of(rowOfSubject).filter(each -> each >= 0).toArray()) {
            groups.computeIfAbsent(conditions.group(row), absent -> new ArrayList<>())
                    .add(conditions.subject(row));
        }
        // Weights that differ only by rounding must not decide the order.
        double unit = 1e-6 * Arrays.stream(weight).map(Math::abs).max().orElseThrow();
        int next = 0;
        for (List<Integer> group : groups.values()) {
            group.sort(Comparator.comparingLong(subject -> Math.round(weight[subject] / unit)));
            int pools = Math.min(group.size(), Math.max(FEWEST_IN_GROUP, (int) (share * group.size())));
            for (int n = 0; n < group.size(); n++) {
                ofSubject[group.get(n)] = next + (int) ((long) n * pools / group.size());
            }
            next += pools;
        }
        return next;
    }

    /** By subject, how much it counts in the effect. */
    private double[] weights(Conditions conditions) {
        double[] weight = new double[ofSubject.length];
        CellMeans whole;
        try {
            whole = new CellMeans(conditions, conditions.rows(), subject -> subject);
        } catch (Unmeasurable alsoInEachRoi) {
            return weight;
        }
        for (double[] contrast : Vectors.orthonormal(conditions.effect())) {
            double[] estimator = Vectors.combine(contrast, whole.estimators);
            for (int n = 0; n < estimator.length; n++) {
                int row = whole.members[n][0];
                weight[conditions.subject(row)] += contrast[conditions.of(row)] * estimator[n];
            }
        }
        return weight;
    }
}
