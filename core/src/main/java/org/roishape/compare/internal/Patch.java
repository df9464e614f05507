package org.roishape.compare.internal;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.moments.internal.RankWeights;
import org.roishape.moments.internal.Ranking;
import org.roishape.roi.internal.Region;
import org.roishape.roi.internal.SurfaceRegion;

/** The voxels or vertices on which a region is measured. Immutable. */
final class Patch {
    /** The fewest voxels that can span three dimensions. */
    private static final int FEWEST = 4;

    /** The rank of the value that stands for the peak, from 1; the very highest ones are too noisy. */
    private static final int PEAK_RANK = 4;

    /** The power of J1 with which each invariant grows. */
    private static final int[] DEGREES = {1, 2, 3, 3, 4, 5, 6};

    private static final double ROUNDING = 1e-12;

    /** Its many factors put the shares of a few maps on the steps, and not halfway between two. */
    private static final int STEPS = 10_080;

    private final Geometry geometry;
    private final int size;

    Patch(Region region) {
        geometry = region instanceof SurfaceRegion surface
                ? new FlatPoints(surface)
                : new VoxelLines(region.grid(), region.indices());
        size = geometry.size();
    }

    boolean isOnSurface() {
        return !Double.isNaN(geometry.area());
    }

    /** Measures a map's values at these points, and returns their weights, which are all 0 if they have no position. */
    double[] measure(float[] values, Weighing weighing, MapTraits map, PatchReading into) {
        into.area = geometry.area();
        into.set(Feature.VOXELS, size);
        into.set(Feature.MEAN, geometry.mean(values));
        if (size < FEWEST) {
            into.lacking(Gap.TOO_SMALL);
            return new double[size];
        }
        if (weighing.zeros() == Zeros.DATA) {
            return measurePositive(values, weighing.weights(), map, into);
        }
        Ranking ranking = new Ranking(values);
        double strength =
                Math.log((ranking.at(Math.min(PEAK_RANK, size / 2) - 1) - geometry.median(ranking)) / map.deviation());
        if (!Double.isFinite(strength)) {
            into.lacking(Gap.LEVEL);
            return new double[size];
        }
        into.set(Feature.PEAK_STRENGTH, strength);
        double[] weights = geometry.weights(weighing.weights(), ranking);
        geometry.describe(weights, into);
        return weights;
    }

    /** The focal weights of a fitted mean map. Values that differ only by the fit's rounding tie, as a binary map's do. */
    double[] highest(float[] map) {
        float largest = Float.MIN_NORMAL;
        for (float value : map) {
            largest = Math.max(largest, Math.abs(value));
        }
        float[] steps = new float[map.length];
        for (int n = 0; n < steps.length; n++) {
            steps[n] = Math.round(map[n] / largest * STEPS);
        }
        return geometry.weights(RankWeights.FOCAL, new Ranking(steps));
    }

    /** Only the values above 0 are ranked, so those of a binary map all weigh the same. */
    private double[] measurePositive(float[] values, RankWeights weighing, MapTraits map, PatchReading into) {
        int[] places = IntStream.range(0, size).filter(n -> values[n] > 0).toArray();
        double[] weights = new double[size];
        if (places.length == 0) {
            into.lacking(Gap.EMPTY);
            return weights;
        }
        float[] positive = new float[places.length];
        for (int n = 0; n < places.length; n++) {
            positive[n] = values[places[n]];
        }
        Ranking ranking = new Ranking(positive);
        double[] own = geometry.weights(weighing, ranking, places);
        for (int n = 0; n < places.length; n++) {
            weights[places[n]] = own[n];
        }
        geometry.describe(weights, into);
        if (places.length < FEWEST) {
            Stream.concat(Feature.INVARIANTS.stream(), Aspect.SHAPE.measures().stream())
                    .forEach(feature -> into.set(feature, Double.NaN));
            into.lacking(Gap.SPARSE);
            return weights;
        }
        into.set(
                Feature.PEAK_STRENGTH,
                Math.log(ranking.at(PEAK_RANK - 1) / (Math.abs(map.median()) + map.deviation())));
        // A few equal weights are often flat or symmetric, and the logarithm of what rounding leaves would be an
        // outlier.
        for (int n = 1; n < DEGREES.length; n++) {
            Feature invariant = Feature.INVARIANTS.get(n);
            if (into.get(invariant) < ROUNDING * Math.pow(into.get(Feature.J1), DEGREES[n])) {
                into.set(invariant, 0);
            }
        }
        return weights;
    }
}
