package org.roishape.imagefile.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.roishape.image.Grid;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.task.Progress;

/** An image that has a label at some voxels and 0 elsewhere, and is written without ever being held whole. */
public final class SparseMask implements VolumeSource {
    private final Grid grid;
    private final Metadata metadata;
    private final int[] voxels;
    private final IntUnaryOperator labels;

    /** Takes the voxels in rising order, and keeps the array. */
    public SparseMask(Grid grid, Metadata metadata, int[] voxels) {
        this(grid, metadata, voxels, n -> 1);
    }

    /** With a label from 1 to 255 for each of the voxels, by its place among them. */
    public SparseMask(Grid grid, Metadata metadata, int[] voxels, IntUnaryOperator labels) {
        this.labels = labels;
        this.grid = grid;
        this.metadata = metadata;
        this.voxels = voxels;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int volumes() {
        return 1;
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor) {
        double[] values = new double[grid.size()];
        for (int n = 0; n < voxels.length; n++) {
            values[voxels[n]] = labels.applyAsInt(n);
        }
        visitor.accept(values, 0);
    }

    /** Writes a byte for each voxel. */
    public void writeBytes(OutputStream out, Progress progress) throws IOException {
        byte[] chunk = new byte[1 << 16];
        int next = 0;
        for (long first = 0; first < grid.size(); first += chunk.length) {
            Arrays.fill(chunk, (byte) 0);
            for (; next < voxels.length && voxels[next] < first + chunk.length; next++) {
                chunk[(int) (voxels[next] - first)] = (byte) labels.applyAsInt(next);
            }
            out.write(chunk, 0, (int) Math.min(chunk.length, grid.size() - first));
            progress.checkCancelled();
        }
    }
}
