package org.roishape.wavelet.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.image.VoxelLookup;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** The time series of chosen voxels, picked out of a run in one pass. */
final class HeldSeries {
    /** A series whose spread is this small beside its range is a straight line, up to rounding. */
    private static final double FLAT = 1e-6;

    private final int[] voxels;
    private final double[] first;
    /** Changes from the first volume, which single precision holds well. */
    private final float[][] changes;

    private final boolean detrend;
    private final int volumes;
    private final Backdrop backdrop;
    private final BitSet usable = new BitSet();

    private record Line(double start, double slope, double squares, double residualSquares) {}

    /** @param voxels rising indices on the grid, which need not be the run's own */
    HeldSeries(VolumeSource bold, Grid grid, int[] voxels, boolean detrend, Progress progress) {
        this.voxels = voxels;
        this.detrend = detrend;
        volumes = bold.volumes();
        long bytes = 4L * voxels.length * volumes;
        if (bytes > Runtime.getRuntime().maxMemory() / 3) {
            throw new InputException("The " + voxels.length + " voxels near the ROIs need " + (bytes >> 20)
                    + " MB, over a third of Java's memory. Use fewer ROIs or a grey-matter mask, or raise -Xmx.");
        }
        VoxelLookup lookup = VoxelLookup.between(grid, bold.grid());
        int[] stored = Arrays.stream(voxels)
                .map(v -> lookup.nearest(grid.i(v), grid.j(v), grid.k(v)))
                .toArray();
        first = new double[voxels.length];
        changes = new float[voxels.length][volumes];
        backdrop = new Backdrop(grid);
        bold.forEachVolume(progress, (values, t) -> {
            if (t == 0) {
                backdrop.add(values, lookup);
            }
            for (int n = 0; n < stored.length; n++) {
                double value = stored[n] < 0 ? Double.NaN : values[stored[n]];
                if (t == 0) {
                    first[n] = value;
                }
                changes[n][t] = (float) (value - first[n]);
            }
        });
        for (int n = 0; n < voxels.length; n++) {
            usable.set(voxels[n], varies(changes[n]));
        }
    }

    private boolean varies(float[] change) {
        Line line = fit(change);
        return line.residualSquares > FLAT * FLAT * line.squares;
    }

    private Line fit(float[] change) {
        double middle = (change.length - 1) / 2.0;
        double sum = 0;
        double moment = 0;
        double squares = 0;
        for (int t = 0; t < change.length; t++) {
            double value = change[t];
            sum += value;
            moment += value * (t - middle);
            squares += value * value;
        }
        double mean = sum / volumes;
        double slope = detrend ? 12 * moment / volumes / ((double) volumes * volumes - 1) : 0;
        return new Line(mean - slope * middle, slope, squares, squares - mean * sum - slope * moment);
    }

    /** The first volume, seen from three sides. */
    Backdrop backdrop() {
        return backdrop;
    }

    int volumes() {
        return volumes;
    }

    int size() {
        return voxels.length;
    }

    /** A held voxel's number, from 0. */
    int slot(int voxel) {
        return Arrays.binarySearch(voxels, voxel);
    }

    /** Whether the voxel is held, finite throughout and not flat. */
    boolean isUsable(int voxel) {
        return usable.get(voxel);
    }

    /** In the run's units. */
    double[] raw(int voxel) {
        int slot = slot(voxel);
        double[] series = new double[volumes];
        for (int t = 0; t < volumes; t++) {
            series[t] = first[slot] + changes[slot][t];
        }
        return series;
    }

    /** Some held voxels as a run of their own, side by side and with no timing. */
    VolumeSource inARow(int[] some) {
        int[] slots = Arrays.stream(some).map(this::slot).toArray();
        return new VolumeSource() {
            @Override
            public Grid grid() {
                return new Grid(slots.length, 1, 1, Affine.IDENTITY);
            }

            @Override
            public int volumes() {
                return volumes;
            }

            @Override
            public Metadata metadata() {
                return Metadata.NONE;
            }

            @Override
            public void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor) {
                double[] values = new double[slots.length];
                for (int t = 0; t < volumes; t++) {
                    progress.checkCancelled();
                    for (int n = 0; n < slots.length; n++) {
                        values[n] = first[slots[n]] + changes[slots[n]][t];
                    }
                    visitor.accept(values, t);
                }
            }
        };
    }

    /** Without its mean and, if asked for, its linear trend. */
    double[] centred(int voxel) {
        float[] change = changes[slot(voxel)];
        Line line = fit(change);
        double[] series = new double[change.length];
        for (int t = 0; t < series.length; t++) {
            series[t] = change[t] - line.start - line.slope * t;
        }
        return series;
    }
}
