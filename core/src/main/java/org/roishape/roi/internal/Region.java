package org.roishape.roi.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.mesh.internal.SurfaceMesh;

/**
 * Points with sizes and neighbours: some voxels of a grid, or some vertices of a mesh. A point's place is its position in
 * {@link #points}, and all other arrays go by place. They are shared, and any thread may use a region.
 */
public interface Region {
    /** Takes the points around one place; the arrays last only for the call. */
    @FunctionalInterface
    interface Surroundings {
        void visit(int place, int[] places, float[] millimetres, int count);
    }

    /** Their numbers in the domain, rising. */
    int[] points();

    /** Their voxels on {@link #grid}, or their vertices on {@link #mesh}. */
    int[] indices();

    boolean isSurface();

    /** Only for voxels. */
    Grid grid();

    /** Only for vertices. */
    SurfaceMesh mesh();

    /** The volume of each voxel or the area of each vertex, in cubic or square millimetres. */
    double[] sizes();

    /** The places that share a face or an edge with each. */
    int[][] neighbours();

    /** By axis and place, in millimetres: the world's three for voxels, and a flat chart's two for vertices. */
    double[][] coordinates();

    /** Between two positions in its coordinates: through space, or along the surface. */
    double distance(double[] from, double[] to);

    /** Where a position in its coordinates lies in the world; on a surface, that is its nearest vertex. */
    double[] world(double[] position);

    /** Gives each place those within so many millimetres, itself among them. */
    void near(double reach, Surroundings visitor);

    /** The number of points. */
    default int size() {
        return points().length;
    }

    /** The centroid, in its coordinates, where each point counts by its weight times its size. */
    default double[] centre(double[] weights) {
        double[] sizes = sizes();
        double total = IntStream.range(0, size())
                .mapToDouble(n -> weights[n] * sizes[n])
                .sum();
        return Arrays.stream(coordinates())
                .mapToDouble(axis -> IntStream.range(0, size())
                                .mapToDouble(n -> weights[n] * sizes[n] * axis[n])
                                .sum()
                        / total)
                .toArray();
    }

    /** The Gaussian mean around each point, within three standard deviations. NaN is no data, and stays. */
    default double[] smooth(double[] values, double sigma) {
        double[] sizes = sizes();
        double[] smooth = values.clone();
        near(3 * sigma, (place, places, millimetres, count) -> {
            double sum = 0;
            double total = 0;
            for (int n = 0; n < count; n++) {
                if (!Double.isNaN(values[places[n]])) {
                    double weight = sizes[places[n]] * Math.exp(-0.5 * Math.pow(millimetres[n] / sigma, 2));
                    sum += weight * values[places[n]];
                    total += weight;
                }
            }
            smooth[place] = total > 0 && !Double.isNaN(values[place]) ? sum / total : values[place];
        });
        return smooth;
    }
}
