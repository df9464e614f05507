package org.roishape.inference.internal.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.inference.internal.TestOptions;
import org.roishape.inference.internal.TestStatistic;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.task.internal.Values;

/** One ROI made ready for testing: its complete rows and their discriminant, or the reason that it has none. */
final class PreparedRoi {
    /** Groups whose missing shares differ by this much, and by three rows, differ in more than shape. */
    private static final double UNEVEN_SHARE = 0.3;

    private static final String TOO_FEW = "too few rows for p to reach 0.05";

    final String name;
    final TwoGroups.Members rows;
    final Sample sample;
    final int leftOut;
    final boolean unevenlyMissing;
    final List<String> notes = new ArrayList<>();
    private final @Nullable Discriminant discriminant;
    final @Nullable Separation separation;

    /** From features by column, then by table row. */
    PreparedRoi(String name, TwoGroups.Members rows, double[][] features, List<String> featureNames, Values settings) {
        this.name = name;
        this.rows = rows;
        boolean paired = !settings.get(DesignOptions.PAIR).isEmpty();
        int[] a = complete(rows.a(), rows.a(), features);
        int[] b = complete(rows.b(), rows.b(), features);
        int missingA = rows.a().length - a.length;
        int missingB = rows.b().length - b.length;
        unevenlyMissing = Math.max(missingA, missingB) >= 3
                && Math.abs((double) missingA / rows.a().length - (double) missingB / rows.b().length) >= UNEVEN_SHARE;
        sample = paired
                ? Sample.of(
                        complete(rows.a(), rows.b(), features), complete(rows.b(), rows.a(), features), true, features)
                : Sample.of(a, b, false, features);
        leftOut = rows.a().length + rows.b().length - sample.rows().length;
        Discriminant fitted = null;
        if (sample.sizeA() < 2 || sample.rows().length - sample.sizeA() < 2) {
            notes.add("not tested: fewer than 2 complete " + (paired ? "pairs" : "rows in a group"));
        } else if (sample.width() == 0) {
            notes.add("not tested: no feature " + (paired ? "differs within any pair" : "varies"));
        } else {
            fitted = new Discriminant(sample, settings.get(TestOptions.SHRINKAGE));
            if (sample.width() < features.length) {
                List<String> dropped = new ArrayList<>(featureNames);
                IntStream.of(sample.kept()).forEach(f -> dropped.remove(featureNames.get(f)));
                notes.add("constant and dropped: " + String.join(", ", dropped));
            }
        }
        discriminant = fitted;
        boolean lda = settings.get(TestOptions.STATISTIC) == TestStatistic.LDA;
        if (fitted != null && lda && fitted.isSaturated()) {
            notes.add("not tested: too few rows for " + sample.width() + " features without shrinkage");
            separation = null;
        } else {
            separation = fitted == null || lda ? fitted : new CentroidDistance(sample);
        }
        // Swapping equal groups, or all pairs, leaves the discriminant's eigenvalue as it was.
        int alwaysTied = lda && 2 * sample.sizeA() == sample.rows().length ? 2 : 1;
        if (separation != null && alwaysTied / possible() > 0.05) {
            notes.add(TOO_FEW);
        }
        if (leftOut > 0) {
            notes.add("features missing in " + missingA + " and " + missingB + " rows"
                    + (unevenlyMissing ? ", unevenly between the groups" : ""));
        }
    }

    /** The discriminant's weights on the kept features; none if it could not be fitted. */
    double[] weights() {
        return discriminant == null ? new double[0] : discriminant.weights();
    }

    /** The scores of the sample's rows; none if there is no discriminant. */
    double[] scores() {
        double[] weights = weights();
        double[] scores = new double[weights.length == 0 ? 0 : sample.rows().length];
        Arrays.setAll(scores, n -> Vectors.dot(weights, sample.values()[n]));
        return scores;
    }

    /** How many labellings its own rows have. */
    double possible() {
        return Relabellings.possible(sample.units(), sample.sizeA());
    }

    private static int[] complete(int[] rows, int[] partners, double[][] features) {
        return IntStream.range(0, rows.length)
                .filter(n -> isComplete(rows[n], features) && isComplete(partners[n], features))
                .map(n -> rows[n])
                .toArray();
    }

    private static boolean isComplete(int row, double[][] features) {
        for (double[] feature : features) {
            if (!Double.isFinite(feature[row])) {
                return false;
            }
        }
        return true;
    }
}
