package org.roishape.image.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.roishape.image.Image;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** The zeros with which FSL, AFNI and others fill a map outside the brain or the field of view. */
public final class Background {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<Boolean> ZEROS_ARE_MISSING = Option.toggle("zerosAreMissing", "Zeros are no data")
            .help("Take an exact 0 for a voxel outside the field of view, as FSL and AFNI write it."
                    + " Leave it off for masks and thresholded maps.")
            .in(ALL);

    /** The remedy that ends a warning about such zeros. */
    public static final String ADVICE =
            " If they are outside the field of view, use 'Zeros are no data' (" + ZEROS_ARE_MISSING.flag() + ").";

    /** A threshold leaves no value this near to 0, as a share of the mean magnitude. */
    private static final double NEAR_ZERO = 0.1;

    private Background() {}

    /** The map, with NaN for its zeros if the option asks for that. */
    public static Image apply(Image map, Values values) {
        return values.get(ZEROS_ARE_MISSING) ? asMissing(map) : map;
    }

    public static Image asMissing(Image image) {
        List<double[]> volumes = new ArrayList<>();
        for (int t = 0; t < image.volumes(); t++) {
            double[] values = image.values(t).clone();
            for (int v = 0; v < values.length; v++) {
                values[v] = values[v] == 0 ? Double.NaN : values[v];
            }
            volumes.add(values);
        }
        return Image.of(image.grid(), volumes, image.metadata());
    }

    /** Whether there are zeros that neither a threshold nor a mask's "outside" explains, since other values near 0. */
    public static boolean isIn(double[] values) {
        return isIn(values.length, voxel -> values[voxel]);
    }

    /** The same of so many voxels' values. */
    public static boolean isIn(int voxels, IntToDoubleFunction values) {
        boolean zeros = false;
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        int count = 0;
        // From the middle on, where the data are.
        for (int n = 0, v = voxels / 2; n < voxels; n++, v = v + 1 < voxels ? v + 1 : 0) {
            double value = values.applyAsDouble(v);
            if (value == 0) {
                zeros = true;
            } else if (Double.isFinite(value)) {
                double size = Math.abs(value);
                least = size < least ? size : least;
                sum += size;
                count++;
                // The mean can only turn out larger than this, so most maps are known after a few slices.
                if (zeros && least < NEAR_ZERO * sum / voxels) {
                    return true;
                }
            }
        }
        return zeros && least < NEAR_ZERO * sum / count;
    }
}
