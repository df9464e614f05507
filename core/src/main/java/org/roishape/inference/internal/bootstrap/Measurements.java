package org.roishape.inference.internal.bootstrap;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.EffectContrast;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.Vectors;

/**
 * What was measured in one ROI. A position with a value that is not finite is missing there.
 *
 * @param rows the table row at each position
 * @param features by feature, then by position
 * @param covariates this ROI's own, by covariate and then by position
 * @param only the contrast to test, or null for the whole effect
 */
@SuppressWarnings("ArrayRecordComponent")
public record Measurements(
        int[] rows,
        double[][] features,
        double[][] covariates,
        @Nullable EffectContrast only) {
    public Measurements(int[] rows, double[][] features, double[][] covariates) {
        this(rows, features, covariates, null);
    }

    /** For a table with a row for each map, where a position is a table row. */
    public static Measurements of(double[][] features, double[]... covariates) {
        return new Measurements(IntStream.range(0, features[0].length).toArray(), features, covariates);
    }

    public Measurements testing(EffectContrast contrast) {
        return new Measurements(rows, features, covariates, contrast);
    }

    /** The design on the complete positions; see {@link DesignModel#fit(int[], java.util.function.IntPredicate, double[][])}. */
    public Fit fit(DesignModel model) {
        Fit whole = model.fit(rows, this::hasFeatures, covariates);
        return only == null ? whole : whole.testing(only);
    }

    boolean isComplete(int position) {
        return hasFeatures(position) && Vectors.areFinite(covariates, position);
    }

    private boolean hasFeatures(int position) {
        return Vectors.areFinite(features, position);
    }
}
