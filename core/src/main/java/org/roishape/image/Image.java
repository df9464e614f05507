package org.roishape.image;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.roishape.image.internal.Statistic;
import org.roishape.task.Progress;

/** One or more volumes of values on a grid, in memory. Arrays are shared, not copied: nobody may change them. */
public final class Image implements VolumeSource {
    private final Grid grid;
    private final List<double[]> volumes;
    private final Metadata metadata;
    private final Statistic statistic;

    private Image(Grid grid, List<double[]> volumes, Metadata metadata, Statistic statistic) {
        if (volumes.isEmpty() || volumes.stream().anyMatch(values -> values.length != grid.size())) {
            throw new IllegalArgumentException("An image needs volumes of " + grid.size() + " values each");
        }
        this.grid = grid;
        this.volumes = List.copyOf(volumes);
        this.metadata = metadata;
        this.statistic = statistic;
    }

    /** A single volume. */
    public static Image of(Grid grid, double[] values) {
        return new Image(grid, List.of(values), Metadata.NONE, Statistic.NONE);
    }

    public static Image of(Grid grid, List<double[]> volumes, Metadata metadata) {
        return new Image(grid, volumes, metadata, Statistic.NONE);
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int volumes() {
        return volumes.size();
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    public Image with(Metadata other) {
        return new Image(grid, volumes, other, statistic);
    }

    @Override
    public Statistic statistic() {
        return statistic;
    }

    /**
     * For RoiShape's own use: the same image, marked as a statistic. Images computed from it lose the mark.
     *
     * @hidden
     */
    public Image as(Statistic other) {
        return new Image(grid, volumes, metadata, other);
    }

    /** The first volume's values, by {@link Grid#index}. */
    public double[] values() {
        return volumes.get(0);
    }

    public double[] values(int volume) {
        return volumes.get(volume);
    }

    /** The same image with its axes in the nearest RAS order; no value changes. */
    public Image toRas() {
        return resampled(grid.toRas(), false);
    }

    @Override
    public void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor) {
        for (int t = 0; t < volumes.size(); t++) {
            visitor.accept(volumes.get(t), t);
            progress.update((t + 1.0) / volumes.size(), "Reading volumes");
        }
    }

    Image resampled(Grid onto, boolean interpolate) {
        boolean same = grid.matches(onto);
        VoxelLookup lookup = VoxelLookup.between(onto, grid);
        List<double[]> volumes = new ArrayList<>();
        for (int t = 0; t < volumes(); t++) {
            volumes.add(same ? values(t) : resampled(values(t), lookup, onto, interpolate));
        }
        return of(onto, volumes, metadata());
    }

    private static double[] resampled(double[] values, VoxelLookup lookup, Grid onto, boolean interpolate) {
        double[] result = new double[onto.size()];
        int index = 0;
        for (int k = 0; k < onto.nz(); k++) {
            for (int j = 0; j < onto.ny(); j++) {
                for (int i = 0; i < onto.nx(); i++) {
                    if (interpolate) {
                        result[index++] = lookup.trilinear(values, i, j, k);
                    } else {
                        int source = lookup.nearest(i, j, k);
                        result[index++] = source < 0 ? Double.NaN : values[source];
                    }
                }
            }
        }
        return result;
    }
}
