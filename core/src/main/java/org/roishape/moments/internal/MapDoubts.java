package org.roishape.moments.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.roishape.image.internal.Background;
import org.roishape.image.internal.MapValues;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Finds where the paper's method would mislead on one map, and says each thing once. */
final class MapDoubts {
    /** How SPM, FSL and BIDS name their estimates. */
    private static final Pattern ESTIMATE =
            Pattern.compile("(?i)(^|[_-])((con|beta)_\\d{4}|cope\\d+|stat-(effect|beta))($|[_-])");

    /** A t or z has a root mean square of 1 without an effect, and is rarely ten times that with one. */
    private static final double LEAST_SIZE = 0.6;

    private static final double MOST_SIZE = 10;

    /** Every so many voxels tell a map's size; primes, so that they seldom line up with the grid. */
    private static final int[] SAMPLINGS = {59, 5};

    /** With fewer values than this, the finer sampling is tried. */
    private static final int ENOUGH_VALUES = 2000;

    private static final double MANY_ZEROS = 0.05;

    private final String name;
    private final MapValues map;
    private boolean scaleIsOpen;
    private boolean zerosAreOpen;

    /** @param name of the map's file */
    MapDoubts(String name, MapValues map, Values values) {
        this.name = name;
        this.map = map;
        // Whoever chose a threshold knows the scale.
        scaleIsOpen = !values.isSet(MomentOptions.THRESHOLD);
        zerosAreOpen =
                !values.get(Background.ZEROS_ARE_MISSING) && values.get(MomentOptions.WEIGHTS) == MomentWeights.VALUE;
    }

    /** Warns of what is new with a region of so many voxels, of which so many are 0. */
    synchronized void check(int voxels, int zeros, StudyRow row) {
        if (scaleIsOpen) {
            scaleIsOpen = false;
            double size = size();
            if (size < LEAST_SIZE || size > MOST_SIZE || ESTIMATE.matcher(name).find()) {
                row.warn(List.of(WarningKind.DOUBT.of(
                        name + ": does not look like a t or z map (its values are about " + Numbers.format(size, 2)
                                + " in size), so what rests on the threshold may be wrong. Use compare (Shape Comparison),"
                                + " which needs no threshold, or choose one.")));
            }
        }
        if (zerosAreOpen && zeros > MANY_ZEROS * voxels) {
            zerosAreOpen = false;
            if (Background.isIn(map.grid().size(), map::at)) {
                row.warn(List.of(WarningKind.DOUBT.of(
                        name + ": is exactly 0 in part of an ROI, which counts as covered, so coverage and shape may"
                                + " be wrong." + Background.ADVICE
                                + " To measure all maps on the same voxels, use compare (Shape Comparison).")));
            }
        }
    }

    /** The root mean square of the voxels that have data; NaN if none has. */
    private double size() {
        int voxels = map.grid().size();
        double squares = 0;
        int count = 0;
        for (int n = 0; n < SAMPLINGS.length && count < ENOUGH_VALUES; n++) {
            for (int v = 0; v < voxels; v += SAMPLINGS[n]) {
                double value = map.at(v);
                if (value != 0 && Double.isFinite(value)) {
                    squares += value * value;
                    count++;
                }
            }
        }
        return Math.sqrt(squares / count);
    }
}
