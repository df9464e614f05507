package org.roishape.group.internal.permutation;

import java.util.Arrays;
import java.util.List;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.Extremes;
import org.roishape.group.internal.pointwise.PointScheme;
import org.roishape.group.internal.pointwise.VectorLoops;
import org.roishape.task.Progress;

/**
 * Refits the whole model under each shuffle in single precision: for models with covariates, and for
 * the whole maps that TFCE needs.
 */
final class FreedmanLane implements BlockScan {
    private static final int SIZE = ResidualBlock.SIZE;

    /** With less than this share of the variance left, single precision is too coarse for t. */
    private static final float NEARLY_EXACT = 0.01f;

    private final TTestModel model;
    private final PointScheme.Fitted observed;
    private final Alternative tail;
    private final float[][] maps;
    private final List<Shuffles.Shuffle> shuffles;
    private final float[][] residuals;
    private final float[][] covariate;
    private final float[] weights;
    private final float[] overlap = new float[SIZE];
    private final float[] stretch = new float[SIZE];
    private final float[] along = new float[SIZE];
    private final float[] pointwise = new float[SIZE];
    private final float[] left = new float[SIZE];
    private final float[] unexplained = new float[SIZE];
    private final float[] t = new float[SIZE];

    /** Whether the shuffles' signs say which group a unit is in. */
    private final boolean signsAreGroups;

    /** Well above what single precision can lose in a squared correlation. */
    private final float slack;

    FreedmanLane(
            TTestModel model,
            boolean hasCovariate,
            PointScheme.Fitted observed,
            List<Shuffles.Shuffle> shuffles,
            float[][] maps) {
        this.model = model;
        this.observed = observed;
        tail = observed.reference().tail();
        this.maps = maps;
        this.shuffles = shuffles;
        signsAreGroups = model.kind() == TTestModel.Kind.TWO_SAMPLE && !hasCovariate && !model.hasCovariates();
        int padded = (model.units() + 3) / 4 * 4;
        residuals = new float[padded][SIZE];
        covariate = new float[hasCovariate ? model.units() : 0][SIZE];
        weights = new float[padded];
        slack = (float) (1e-6 * (4 + Math.sqrt(padded)) * (2 + model.nuisance().size()));
    }

    @Override
    public void scan(ResidualBlock block, Extremes extremes, Progress progress) {
        load(block);
        for (int s = 0; s < shuffles.size(); s++) {
            progress.checkCancelled();
            refit(shuffles.get(s));
            if (maps.length > 0) {
                fill(s, block);
            }
            square();
            search(s, block, extremes);
        }
        for (int v = 0; v < block.count() && maps.length > 0; v++) {
            for (int s = 0; s < shuffles.size() && !isTested(block, v); s++) {
                maps[s][block.first() + v] = 0;
            }
        }
    }

    private boolean isTested(ResidualBlock block, int v) {
        return !Double.isNaN(observed.statistic()[block.first() + v]);
    }

    /** A point's partial correlation in double precision. */
    private double exact(int s, ResidualBlock block, int v) {
        return signsAreGroups
                ? block.signedSum(shuffles.get(s).signs(), v) / (2 * model.testedLength())
                : block.refit(shuffles.get(s), v);
    }

    /** Writes the block's t into the shuffle's map. */
    private void fill(int s, ResidualBlock block) {
        toT(model.degreesOfFreedom(covariate.length > 0));
        for (int v = 0; v < block.count(); v++) {
            if (unexplained[v] < NEARLY_EXACT) {
                t[v] = (float) observed.toStatistic(exact(s, block, v));
            }
        }
        System.arraycopy(t, 0, maps[s], block.first(), block.count());
    }

    private void toT(float degreesOfFreedom) {
        for (int v = 0; v < SIZE; v++) {
            unexplained[v] = left[v] * stretch[v] - along[v] * along[v];
            t[v] = along[v] * (float) Math.sqrt(degreesOfFreedom / unexplained[v]);
        }
    }

    private void load(ResidualBlock block) {
        narrow(block.residuals, residuals);
        narrow(block.covariate, covariate);
        for (int v = 0; v < SIZE; v++) {
            overlap[v] = (float) block.overlap[v];
            stretch[v] = (float) (1 - block.overlap[v] * block.overlap[v]);
        }
    }

    private static void narrow(double[][] from, float[][] into) {
        for (int i = 0; i < from.length; i++) {
            for (int v = 0; v < SIZE; v++) {
                into[i][v] = (float) from[i][v];
            }
        }
    }

    /** Leaves each point's correlation as {@code along / sqrt(left * stretch)}. */
    private void refit(Shuffles.Shuffle shuffle) {
        Arrays.fill(pointwise, 0);
        for (int i = 0; i < covariate.length; i++) {
            VectorLoops.addProduct(pointwise, shuffle.signs()[i], covariate[shuffle.order()[i]], residuals[i], SIZE);
        }
        Arrays.fill(left, 1);
        VectorLoops.addProduct(left, -1, pointwise, pointwise, SIZE);
        // Relabelled residuals still sum to zero, so the intercept of two samples needs no refit.
        for (int k = model.kind() == TTestModel.Kind.TWO_SAMPLE ? 1 : 0;
                k < model.nuisance().size();
                k++) {
            project(model.nuisance().get(k), shuffle);
            VectorLoops.addProduct(left, -1, along, along, SIZE);
        }
        project(model.tested(), shuffle);
        VectorLoops.addProduct(along, -1, overlap, pointwise, SIZE);
    }

    /** Leaves each point's signed squared correlation as {@code along / left}. */
    private void square() {
        float direction = tail == Alternative.NEGATIVE ? -1 : 1;
        for (int v = 0; v < SIZE; v++) {
            along[v] *= direction * Math.abs(along[v]);
            left[v] *= stretch[v];
        }
        if (tail == Alternative.BOTH) {
            for (int v = 0; v < SIZE; v++) {
                along[v] = Math.abs(along[v]);
            }
        }
    }

    private void project(double[] column, Shuffles.Shuffle shuffle) {
        for (int i = 0; i < column.length; i++) {
            weights[i] = (float)
                    (shuffle.signs()[i] * (signsAreGroups ? 0.5 / model.testedLength() : column[shuffle.order()[i]]));
        }
        VectorLoops.combine(along, weights, residuals, weights.length, SIZE);
    }

    private void search(int s, ResidualBlock block, Extremes extremes) {
        float level = signedSquare(extremes.level(s));
        for (int v = 0; v < block.count(); v++) {
            if (along[v] + slack >= level * left[v] && isTested(block, v)) {
                extremes.offer(s, v, exact(s, block, v));
                level = signedSquare(extremes.level(s));
            }
        }
    }

    private static float signedSquare(double level) {
        double x = Math.max(-1, level);
        return (float) (x * Math.abs(x));
    }
}
