package org.roishape.group.internal.permutation;

import java.util.Arrays;
import java.util.List;
import org.roishape.group.internal.pointwise.Hits;
import org.roishape.group.internal.pointwise.Stratum;

/**
 * The data at a run of points, with the covariates regressed out and scaled to unit length. The test statistic is
 * then a partial correlation, which rises with t. One thread uses a block, for one run after another.
 */
final class ResidualBlock {
    static final int SIZE = Hits.RUN;

    /** A remainder with less than this share of the sum of squares is rounding. */
    private static final double NOTHING_LEFT = 1e-24;

    private static final double CONFOUNDED = 1 - 1e-10;

    private final Stratum stratum;
    private final TTestModel model;
    private final int units;

    /** By unit, then point. */
    final double[][] residuals;

    /** The pointwise covariate, treated like the data; no rows if there is none. */
    final double[][] covariate;

    /** At each point, the pointwise covariate's correlation with the tested regressor. */
    final double[] overlap = new double[SIZE];

    private final double[] length = new double[SIZE];
    private final double[] covariateLength = new double[SIZE];
    private final double[] byPoint;
    /** By row of the data: the units' own rows and, for pairs, then their partners'. */
    private final double[][] values;

    private final double[][] covariateValues;
    private int first;
    private int count;

    ResidualBlock(Stratum stratum, TTestModel model) {
        this.stratum = stratum;
        this.model = model;
        units = model.units();
        values = new double[stratum.rows().length][SIZE];
        covariateValues = new double[stratum.data().hasCovariate() ? values.length : 0][SIZE];
        residuals = Arrays.copyOf(values, units);
        covariate = Arrays.copyOf(covariateValues, Math.min(units, covariateValues.length));
        byPoint = new double[units * SIZE];
    }

    void load(int run) {
        first = run * SIZE;
        count = Math.min(SIZE, stratum.size() - first);
        stratum.data().read(first, count, values, covariateValues);
        toUnits(values);
        toUnits(covariateValues);
        clearIncomplete();
        double[] before = squares(residuals);
        removeNuisance(residuals);
        if (covariate.length > 0) {
            removeCovariate();
        }
        normalise(residuals, before, length);
        for (int i = 0; i < units; i++) {
            for (int v = 0; v < count; v++) {
                byPoint[v * units + i] = residuals[i][v];
            }
        }
    }

    private void removeCovariate() {
        double[] before = squares(covariate);
        boolean[] centred = new boolean[SIZE];
        Arrays.fill(centred, model.kind() != TTestModel.Kind.PAIRED);
        if (model.kind() == TTestModel.Kind.PAIRED) {
            // As for a table's covariates: one that never differs within a pair describes the subject.
            for (int i = 0; i < units; i++) {

                for (int v = 0; v < count; v++) {
                    centred[v] = before[v] == 0;
                    covariate[i][v] = centred[v] ? covariateValues[units + i][v] : covariate[i][v];
                }
            }
            before = squares(covariate);
        }
        double[] ones = new double[units];
        Arrays.fill(ones, 1);
        double[] sum = dot(ones, covariate);
        for (double[] row : covariate) {
            for (int v = 0; v < count; v++) {
                row[v] -= centred[v] ? sum[v] / units : 0;
            }
        }
        removeNuisance(covariate);
        normalise(covariate, before, covariateLength);
        System.arraycopy(dot(model.tested(), covariate), 0, overlap, 0, SIZE);
        for (int v = 0; v < count; v++) {
            double along = 0;
            for (int i = 0; i < units; i++) {
                along += covariate[i][v] * residuals[i][v];
            }
            boolean confounded = overlap[v] * overlap[v] > CONFOUNDED;
            overlap[v] = confounded ? 0 : overlap[v];
            for (int i = 0; i < units; i++) {
                residuals[i][v] = confounded ? 0 : residuals[i][v] - along * covariate[i][v];
            }
        }
    }

    /** Takes differences within pairs, and clears what lies beyond the run. */
    private void toUnits(double[][] rows) {
        for (int i = 0; i < Math.min(units, rows.length); i++) {
            if (model.kind() == TTestModel.Kind.PAIRED) {
                addMultiple(rows[i], -1, rows[units + i]);
            }
            Arrays.fill(rows[i], count, SIZE, 0);
        }
    }

    /** A point that lacks a value is made constant, and so is not tested. */
    private void clearIncomplete() {
        double[] sums = squares(residuals);
        addMultiple(sums, 1, squares(covariate));
        for (int v = 0; v < count; v++) {
            if (!Double.isFinite(sums[v])) {
                for (double[][] rows : List.of(values, covariateValues)) {
                    for (double[] row : rows) {
                        row[v] = 0;
                    }
                }
            }
        }
    }

    private void removeNuisance(double[][] rows) {
        for (double[] column : model.nuisance()) {
            double[] along = dot(column, rows);
            for (int i = 0; i < units; i++) {
                addMultiple(rows[i], -column[i], along);
            }
        }
    }

    private static void normalise(double[][] rows, double[] before, double[] lengths) {
        double[] scale = squares(rows);
        for (int v = 0; v < SIZE; v++) {
            lengths[v] = scale[v] > NOTHING_LEFT * before[v] ? Math.sqrt(scale[v]) : 0;
            scale[v] = lengths[v] > 0 ? 1 / lengths[v] : 0;
        }
        for (double[] row : rows) {
            for (int v = 0; v < SIZE; v++) {
                row[v] *= scale[v];
            }
        }
    }

    private static double[] squares(double[][] rows) {
        double[] sums = new double[SIZE];
        for (double[] row : rows) {
            for (int v = 0; v < SIZE; v++) {
                sums[v] += row[v] * row[v];
            }
        }
        return sums;
    }

    private static double[] dot(double[] weights, double[][] rows) {
        double[] sums = new double[SIZE];
        for (int i = 0; i < rows.length; i++) {
            addMultiple(sums, weights[i], rows[i]);
        }
        return sums;
    }

    private static void addMultiple(double[] sums, double factor, double[] row) {
        for (int v = 0; v < SIZE; v++) {
            sums[v] += factor * row[v];
        }
    }

    /** The run's first point. */
    int first() {
        return first;
    }

    int count() {
        return count;
    }

    /** Whether the pointwise covariate says nothing at a point that the rest of the model does not. */
    boolean hasIdleCovariate(int v) {
        return covariate.length > 0 && covariateLength[v] == 0;
    }

    /** The observed partial correlation, t and effect at a point; all NaN if the model leaves no variance there. */
    PointFit fit(int v, int degreesOfFreedom) {
        double[] tested = model.tested();
        double stretch = 1 / Math.sqrt(1 - overlap[v] * overlap[v]);
        double correlation = 0;
        for (int i = 0; i < units; i++) {
            correlation += stretch * tested[i] * byPoint[v * units + i];
        }
        double left = 0;
        double inFirst = 0;
        for (int i = 0; i < units; i++) {
            double regressor = stretch * (tested[i] - (covariate.length == 0 ? 0 : overlap[v] * covariate[i][v]));
            double error = byPoint[v * units + i] - correlation * regressor;
            left += error * error;
            inFirst = i < model.firstGroup() ? left : inFirst;
        }
        if (!(left > NOTHING_LEFT)) {
            return new PointFit(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        return new PointFit(
                correlation,
                correlation * Math.sqrt(degreesOfFreedom / left),
                correlation * length[v] * stretch / model.testedLength(),
                inFirst / left);
    }

    /** @param firstShare the first group's share of the squared errors */
    record PointFit(double correlation, double t, double effect, double firstShare) {}

    /** The sum of a point's residuals with these signs. */
    double signedSum(byte[] signs, int v) {
        int base = v * units;
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < units; i += 2) {
            even += signs[i] * byPoint[base + i];
            odd += signs[i + 1] * byPoint[base + i + 1];
        }
        return even + odd + (i < units ? signs[i] * byPoint[base + i] : 0);
    }

    /** The partial correlation after shuffling a point's residuals and fitting the whole model again. */
    double refit(Shuffles.Shuffle shuffle, int v) {
        double pointwise = 0;
        for (int i = 0; i < covariate.length; i++) {
            pointwise += shuffle.signs()[i] * covariate[shuffle.order()[i]][v] * byPoint[v * units + i];
        }
        double left = 1 - pointwise * pointwise;
        for (double[] column : model.nuisance()) {
            double along = shuffledDot(column, shuffle, v);
            left -= along * along;
        }
        double along = shuffledDot(model.tested(), shuffle, v) - overlap[v] * pointwise;
        return left < 1e-12 ? 0 : along / Math.sqrt(left * (1 - overlap[v] * overlap[v]));
    }

    private double shuffledDot(double[] column, Shuffles.Shuffle shuffle, int v) {
        double sum = 0;
        for (int i = 0; i < units; i++) {
            sum += shuffle.signs()[i] * column[shuffle.order()[i]] * byPoint[v * units + i];
        }
        return sum;
    }
}
