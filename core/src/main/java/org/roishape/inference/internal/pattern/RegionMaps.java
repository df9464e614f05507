package org.roishape.inference.internal.pattern;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.roishape.roi.internal.Region;

/**
 * A study's maps in one region, all on the same points.
 *
 * @param measured which table rows have values here
 * @param values gives a sink every such row's values by point, with the row, and perhaps other rows too
 * @param whitening throws {@link org.roishape.study.internal.Unmeasurable} where the points have no places
 * @param sizes of the points, with a mean of 1; empty if all are equal
 * @param sparse whether they are patches among zeros. Two people's patches may be near without overlapping, which only
 *     smoothing shows.
 * @param apart the distance between the activations in two maps
 */
@SuppressWarnings("ArrayRecordComponent")
public record RegionMaps(
        int points,
        IntPredicate measured,
        Consumer<ObjIntConsumer<float[]>> values,
        Supplier<Whitening> whitening,
        float[] sizes,
        boolean sparse,
        ToDoubleBiFunction<float[], float[]> apart) {
    public RegionMaps(
            int points,
            IntPredicate measured,
            Consumer<ObjIntConsumer<float[]>> values,
            Supplier<Whitening> whitening) {
        this(points, measured, values, whitening, new float[0], false, (one, other) -> Double.NaN);
    }

    public static RegionMaps of(
            Region region,
            IntPredicate measured,
            Consumer<ObjIntConsumer<float[]>> values,
            boolean sparse,
            ToDoubleBiFunction<float[], float[]> apart) {
        double[] areas = region.isSurface() ? region.sizes() : new double[0];
        double mean = Arrays.stream(areas).average().orElse(1);
        float[] sizes = new float[areas.length];
        for (int n = 0; n < sizes.length; n++) {
            sizes[n] = (float) (areas[n] / mean);
        }
        return new RegionMaps(region.size(), measured, values, () -> Whitening.of(region, sizes), sizes, sparse, apart);
    }
}
