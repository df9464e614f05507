package org.roishape.wavelet.internal;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.roishape.figure.ColourMap;
import org.roishape.image.Grid;
import org.roishape.image.VoxelLookup;

/** A volume summed along each axis of a RAS grid, for drawing ROIs over. */
final class Backdrop {
    private final Grid grid;
    private final double[][] sums = new double[3][];

    Backdrop(Grid grid) {
        this.grid = grid;
        Arrays.setAll(sums, axis -> new double[grid.size() / grid.length(axis)]);
    }

    /** The axis that runs to the right in the view along this one. */
    static int across(int axis) {
        return axis == 0 ? 1 : 0;
    }

    static int up(int axis) {
        return axis == 2 ? 1 : 2;
    }

    Grid grid() {
        return grid;
    }

    void add(double[] values, VoxelLookup lookup) {
        for (int k = 0; k < grid.nz(); k++) {
            for (int j = 0; j < grid.ny(); j++) {
                for (int i = 0; i < grid.nx(); i++) {
                    int voxel = lookup.nearest(i, j, k);
                    double value = voxel >= 0 && Double.isFinite(values[voxel]) ? values[voxel] : 0;
                    sums[0][j + grid.ny() * k] += value;
                    sums[1][i + grid.nx() * k] += value;
                    sums[2][i + grid.nx() * j] += value;
                }
            }
        }
    }

    /** In pale greys, a pixel per voxel, with the lowest row of voxels first. */
    BufferedImage view(int axis) {
        int width = grid.length(across(axis));
        BufferedImage image = new BufferedImage(width, grid.length(up(axis)), BufferedImage.TYPE_INT_RGB);
        DoubleSummaryStatistics range = Arrays.stream(sums[axis]).summaryStatistics();
        double low = Math.min(0, range.getMin());
        double span = Math.max(range.getMax() - low, Double.MIN_NORMAL);
        for (int n = 0; n < sums[axis].length; n++) {
            image.setRGB(n % width, n / width, ColourMap.GREY.rgb(1 - 0.22 * (sums[axis][n] - low) / span));
        }
        return image;
    }
}
