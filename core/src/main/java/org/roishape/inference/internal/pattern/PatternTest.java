package org.roishape.inference.internal.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.roishape.inference.internal.design.EffectSize;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.study.internal.Unmeasurable;

/**
 * One ROI's test of whether the conditions' mean patterns are one pattern times a gain for each. The products of the
 * patterns leave out each subject's noise with itself, as in cross-validated distances (Walther et al. 2016, NeuroImage
 * 137:188), so neither strength nor noise can bias them. Points are weighted by their noise under the null.
 */
final class PatternTest {
    /** This share of the mean variance is added to each point's, so that quiet points do not take over. */
    private static final float VARIANCE_FLOOR = 0.1f;

    /** Residuals below this share of the maps' squares are rounding. */
    private static final double ROUNDING = 1e-10;

    private final FittedMaps maps;
    private final double[][] space;
    private final double[][] estimators;
    private final float[] squaredResiduals;

    /** The products of the patterns along the space's vectors, by point; only the lower triangle. */
    private final float[][][] patternsByPoint;

    /** Likewise, the sandwich estimate of their noise's part in that. */
    private final float[][][] noiseByPoint;

    /** In the space's coordinates. */
    final double[] gains;

    final Products products;
    final EffectSize size;

    /**
     * Overwrites the maps. If they have no spread, {@link Unmeasurable} says so in words that suit a note.
     *
     * @param space orthonormal vectors over the conditions: their mean, and then the effect
     * @param adjusted the conditions' estimators with the leverage undone
     */
    PatternTest(FittedMaps maps, Consumer<List<float[]>> whitening, double[][] space, double[][] adjusted, int units) {
        this.maps = maps;
        this.space = space;
        estimators = Vectors.combine(space, maps.model.estimators);
        double[][] scores = Vectors.combine(space, adjusted);
        float[] level = maps.estimate(estimators[0]);
        maps.whiten(whitening);
        squaredResiduals = maps.squaredResiduals();
        if (!(Rows.mean(squaredResiduals) > ROUNDING * Rows.dot(level, level) / level.length)) {
            throw new Unmeasurable("the maps' patterns do not vary");
        }
        patternsByPoint = triangle();
        addProducts(Arrays.stream(estimators).map(maps::estimate).toArray(float[][]::new), patternsByPoint);
        noiseByPoint = noiseByPoint(scores);
        float[] weights = new float[maps.points()];
        Arrays.fill(weights, 1);
        maps.bySize(weights);
        weigh(gains(weights), weights);
        Gains best = gains(weights);
        gains = best.gains;
        double[][] contrasts = Vectors.combine(best.contrasts, estimators);
        products = new Products(
                maps.model, contrasts, Vectors.combine(best.contrasts, scores), gram(contrasts, weights), units);
        size = size(scores, weights);
    }

    private float[][][] triangle() {
        float[][][] sums = new float[space.length][][];
        Arrays.setAll(sums, j -> new float[j + 1][maps.points()]);
        return sums;
    }

    private float[][][] noiseByPoint(double[][] scores) {
        float[][][] sums = triangle();
        float[][] own = new float[space.length][maps.points()];
        for (int block = 0; block < maps.model.blocks(); block++) {
            for (int j = 0; j < own.length; j++) {
                maps.score(block, scores[j], own[j]);
            }
            addProducts(own, sums);
        }
        return sums;
    }

    private Gains gains(float[] weights) {
        return new Gains(space, unbiased(weights), summed(noiseByPoint, weights));
    }

    private double[][] unbiased(float[] weights) {
        double[][] sums = summed(patternsByPoint, weights);
        double[][] noise = summed(noiseByPoint, weights);
        for (int j = 0; j < sums.length; j++) {
            Vectors.addScaled(sums[j], noise[j], -1);
        }
        return sums;
    }

    private static void addProducts(float[][] rows, float[][][] sums) {
        for (int j = 0; j < rows.length; j++) {
            for (int l = 0; l <= j; l++) {
                Rows.addProduct(sums[j][l], rows[j], rows[l]);
            }
        }
    }

    private double[][] summed(float[][][] byPoint, float[] weights) {
        double[][] sums = new double[space.length][space.length];
        for (int j = 0; j < sums.length; j++) {
            for (int l = 0; l <= j; l++) {
                sums[j][l] = Rows.dot(byPoint[j][l], weights);
                sums[l][j] = sums[j][l];
            }
        }
        return sums;
    }

    /** Writes each point's size over its variance under these gains. */
    private void weigh(Gains first, float[] weights) {
        float[] variance = squaredResiduals.clone();
        for (double[] direction : directions(Vectors.combine(first.contrasts, estimators))) {
            float[] misfit = maps.estimate(direction);
            Rows.addProduct(variance, misfit, misfit);
        }
        float mean = (float) Rows.mean(variance, maps.sizes);
        for (int v = 0; v < weights.length; v++) {
            weights[v] = mean / (variance[v] + VARIANCE_FLOOR * mean);
        }
        maps.bySize(weights);
    }

    private static double[][] directions(double[][] contrasts) {
        return Vectors.orthonormal(List.of(contrasts));
    }

    /** Turns the residuals into those of the null model, and returns their weighted products. */
    private double[][] gram(double[][] contrasts, float[] weights) {
        for (double[] direction : directions(contrasts)) {
            float[] misfit = maps.estimate(direction);
            for (int n = 0; n < direction.length; n++) {
                Rows.addScaled(maps.residuals[n], misfit, (float) direction[n]);
            }
        }
        float[] roots = new float[weights.length];
        for (int v = 0; v < roots.length; v++) {
            roots[v] = (float) Math.sqrt(weights[v]);
        }
        Arrays.stream(maps.residuals).forEach(map -> Rows.multiply(map, roots));
        return Rows.gram(maps.residuals);
    }

    /** With equal gains, it is the root mean square of Cohen's d over the points and the pairs of conditions. */
    private EffectSize size(double[][] scores, float[] weights) {
        double[][] across = Vectors.complement(gains);
        double[][] unbiased = unbiased(weights);
        double distance = Arrays.stream(across)
                .mapToDouble(each -> Vectors.dot(each, Vectors.times(unbiased, each)))
                .sum();
        double noise = Rows.dot(squaredResiduals, weights) / (maps.model.observations() - maps.model.basis.length);
        long conditions = Arrays.stream(space[0]).filter(share -> share != 0).count();
        double unit = 2.0 * space.length / conditions / (space.length - 1) / noise;
        double reach = EffectSize.Z
                * products.standardError(Vectors.combine(across, estimators), Vectors.combine(across, scores));
        return new EffectSize(
                Math.sqrt(unit * Math.max(0, distance)),
                Math.sqrt(unit * Math.max(0, distance - reach)),
                Math.sqrt(unit * (Math.max(0, distance) + reach)));
    }
}
