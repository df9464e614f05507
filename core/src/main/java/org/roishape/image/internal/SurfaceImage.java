package org.roishape.image.internal;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.task.Progress;

/**
 * A computed map that is to be stored as CIFTI or GIfTI.
 *
 * @param flat a value for each point of the layout
 */
public record SurfaceImage(PointLayout layout, Image flat) implements VolumeSource {
    /** A map on a layout's points or, without a layout, the volume itself. */
    public static VolumeSource of(@Nullable PointLayout layout, Image map) {
        return layout == null ? map : new SurfaceImage(layout, map);
    }

    /** The values of a layout's voxels on its volume, which is NaN elsewhere. */
    public static Image voxels(PointLayout layout, double[] values) {
        Grid grid = layout.volume().orElseThrow();
        double[] voxels = new double[grid.size()];
        Arrays.fill(voxels, Double.NaN);
        for (int point : layout.voxelPoints()) {
            voxels[layout.index(point)] = values[point];
        }
        return Image.of(grid, voxels);
    }

    /** What a file calls the map: its description, or else the last part of the file's stem. */
    public String title(String stem) {
        return flat.metadata().description().isEmpty()
                ? stem.substring(stem.lastIndexOf('/') + 1)
                : flat.metadata().description();
    }

    @Override
    public Grid grid() {
        return flat.grid();
    }

    @Override
    public int volumes() {
        return flat.volumes();
    }

    @Override
    public Metadata metadata() {
        return flat.metadata();
    }

    @Override
    public void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor) {
        flat.forEachVolume(progress, visitor);
    }
}
