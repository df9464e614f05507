package org.roishape.inference.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.roishape.inference.internal.design.Vectors;

/** A region's maps split by the cell-means model into its coefficients and their residuals. For one thread. */
final class FittedMaps {
    final CellMeans model;

    /** By observation and point. */
    final float[][] residuals;

    /** What the maps were multiplied by, a power of two, so that single precision holds their squares. */
    final float scale;

    /** As in {@link RegionMaps}. */
    final float[] sizes;

    /** By vector of the basis, and point. */
    private final float[][] coefficients;

    FittedMaps(CellMeans model, RegionMaps maps) {
        this.model = model;
        sizes = maps.sizes();
        residuals = model.read(maps);
        float largest = 0;
        for (float[] map : residuals) {
            for (int v = 0; v < map.length; v += 1 + map.length / 64) {
                largest = Math.max(largest, Math.abs(map[v]));
            }
        }
        scale = largest > 0 ? Math.scalb(1f, -Math.getExponent(largest)) : 1;
        Arrays.stream(residuals).forEach(map -> Rows.rescale(map, 0, scale));
        coefficients = Arrays.stream(model.basis)
                .map(vector -> Rows.combine(vector, residuals))
                .toArray(float[][]::new);
        for (int n = 0; n < residuals.length; n++) {
            for (int k = 0; k < coefficients.length; k++) {
                Rows.addScaled(residuals[n], coefficients[k], (float) -model.basis[k][n]);
            }
        }
    }

    /** Multiplies a weight for each point by that point's size. */
    void bySize(float[] weights) {
        if (sizes.length > 0) {
            Rows.multiply(weights, sizes);
        }
    }

    int points() {
        return residuals[0].length;
    }

    /** The filter is linear, so this is the fit of the filtered maps. */
    void whiten(Consumer<List<float[]>> whitening) {
        List<float[]> all = new ArrayList<>(Arrays.asList(residuals));
        all.addAll(Arrays.asList(coefficients));
        whitening.accept(all);
    }

    /** The weighted sum of the observations, for weights that lie in the model. */
    float[] estimate(double[] weights) {
        return Rows.combine(Vectors.times(model.basis, weights), coefficients);
    }

    /** Writes the weighted sum of one block's residuals. */
    void score(int block, double[] weights, float[] into) {
        Arrays.fill(into, 0);
        Rows.addCombined(into, weights, residuals, model.starts[block], model.starts[block + 1]);
    }

    /** By point, summed over the observations. */
    float[] squaredResiduals() {
        float[] sums = new float[points()];
        Arrays.stream(residuals).forEach(map -> Rows.addProduct(sums, map, map));
        return sums;
    }
}
