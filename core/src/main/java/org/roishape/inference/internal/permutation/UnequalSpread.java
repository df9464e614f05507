package org.roishape.inference.internal.permutation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.roishape.table.Numbers;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Finds groups that differ in both size and spread, for which permuting labels gives wrong p-values. */
final class UnequalSpread {
    private static final double SIZE_RATIO = 1.25;
    private static final double SPREAD_RATIO = 1.3;
    /** Among many ROIs, a single one must stand out by this many standard errors. */
    private static final double ERRORS = 3;

    private UnequalSpread() {}

    static Optional<String> warning(List<PreparedRoi> rois, TwoGroups design, String column) {
        List<PreparedRoi> unequal = rois.stream()
                .filter(roi -> !design.paired() && Math.abs(logSizeRatio(roi.sample)) >= Math.log(SIZE_RATIO))
                .toList();
        boolean overall = Math.abs(meanLogRatio(unequal)) >= Math.log(SPREAD_RATIO);
        List<PreparedRoi> affected = unequal.stream()
                .filter(roi -> overall || Math.abs(logRatio(roi.sample)) > ERRORS * error(roi.sample))
                .toList();
        if (affected.isEmpty()) {
            return Optional.empty();
        }
        double ratio = meanLogRatio(affected);
        return Optional.of(WarningKind.DOUBT.of(
                "The groups have unequal sizes and unequal spread: the features' SD is about "
                        + Numbers.format(Math.exp(Math.abs(ratio)), 2) + " times as large in '"
                        + (ratio > 0 ? design.groupA() : design.groupB()) + "'"
                        + (overall
                                ? ""
                                : " ("
                                        + Warnings.some(affected.stream()
                                                .map(roi -> roi.name)
                                                .toList()) + ")")
                        + ", so p-values from permuted labels may be wrong. Use --effect " + column
                        + ", or set the variance to unequal."));
    }

    private static double logSizeRatio(Sample sample) {
        return Math.log((double) sample.sizeA() / (sample.rows().length - sample.sizeA()));
    }

    /** That of a single normal feature's log ratio. */
    private static double error(Sample sample) {
        return Math.sqrt(0.5 / (sample.sizeA() - 1) + 0.5 / (sample.rows().length - sample.sizeA() - 1));
    }

    private static double meanLogRatio(List<PreparedRoi> rois) {
        return rois.stream().mapToDouble(roi -> logRatio(roi.sample)).average().orElse(0);
    }

    /** Of group A's standard deviation to B's, over all features. */
    private static double logRatio(Sample sample) {
        double inA = Sample.ROUNDING;
        double inB = Sample.ROUNDING;
        for (int f = 0; f < sample.width(); f++) {
            int feature = f;
            double[] values = Arrays.stream(sample.values())
                    .mapToDouble(row -> row[feature])
                    .toArray();
            inA += StatUtils.variance(values, 0, sample.sizeA());
            inB += StatUtils.variance(values, sample.sizeA(), values.length - sample.sizeA());
        }
        return Math.log(inA / inB) / 2;
    }
}
