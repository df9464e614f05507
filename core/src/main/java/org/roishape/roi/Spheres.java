package org.roishape.roi;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.roi.internal.CoordinateTable;
import org.roishape.table.Table;
import org.roishape.table.internal.Reading;

/** Balls around world coordinates. A voxel belongs to every ball that holds its centre. */
public record Spheres(List<Sphere> list, List<String> warnings) implements RoiSource {
    /** In millimetres, for rows that give none. */
    public static final double DEFAULT_RADIUS = 8;

    /** Keeps voxels that lie exactly on the surface inside, whatever the rounding of the affine. */
    private static final double SLACK_MILLIMETRES = 1e-4;

    /** One ball, in world millimetres. */
    public record Sphere(String name, double x, double y, double z, double radius) {}

    /** Reads a coordinate table, or a list of bare x, y and z. */
    public static Spheres read(Path file, double defaultRadius) {
        return read(file, defaultRadius, Reading.USUAL);
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static Spheres read(Path file, double defaultRadius, Reading reading) {
        return of(CoordinateTable.read(file, reading), defaultRadius);
    }

    /** From columns such as {@code x}, {@code y} and {@code z}, with {@code name} and {@code radius} if there are any. */
    public static Spheres of(Table table, double defaultRadius) {
        return of(new CoordinateTable(table).points(defaultRadius));
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static Spheres of(CoordinateTable.Points points) {
        return new Spheres(
                points.list().stream()
                        .map(at -> new Sphere(at.name(), at.x(), at.y(), at.z(), at.radius()))
                        .toList(),
                points.warnings());
    }

    @Override
    public List<Roi> cut(Grid grid) {
        return IntStream.range(0, list.size())
                .mapToObj(n -> cut(list.get(n), n + 1, grid))
                .toList();
    }

    private static Roi cut(Sphere sphere, int label, Grid grid) {
        Affine toVoxels = grid.affine().inverse();
        double[] centre = toVoxels.apply(sphere.x(), sphere.y(), sphere.z());
        int[] from = new int[3];
        int[] to = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double reach = sphere.radius()
                    * Math.hypot(toVoxels.get(axis, 0), Math.hypot(toVoxels.get(axis, 1), toVoxels.get(axis, 2)));
            // Places past the edge are visited only to learn how much of the ball is cut off.
            int margin = grid.length(axis) + 64;
            from[axis] = (int) Math.max(-margin, Math.floor(centre[axis] - reach));
            to[axis] = (int) Math.min(2.0 * margin, Math.ceil(centre[axis] + reach));
        }
        IntStream.Builder inside = IntStream.builder();
        double all = 0;
        double limit = Math.pow(sphere.radius() + SLACK_MILLIMETRES, 2);
        for (int k = from[2]; k <= to[2]; k++) {
            for (int j = from[1]; j <= to[1]; j++) {
                for (int i = from[0]; i <= to[0]; i++) {
                    double dx = grid.affine().coordinate(0, i, j, k) - sphere.x();
                    double dy = grid.affine().coordinate(1, i, j, k) - sphere.y();
                    double dz = grid.affine().coordinate(2, i, j, k) - sphere.z();
                    if (dx * dx + dy * dy + dz * dz <= limit) {
                        all++;
                        if (grid.contains(i, j, k)) {
                            inside.add(grid.index(i, j, k));
                        }
                    }
                }
            }
        }
        int[] voxels = inside.build().toArray();
        double coverage = all > 0 ? voxels.length / all : grid.nearest(sphere.x(), sphere.y(), sphere.z()) < 0 ? 0 : 1;
        return new Roi(sphere.name(), label, grid, voxels, coverage);
    }
}
