package org.roishape.report.internal.quality;

import java.util.Arrays;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Scale;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.image.internal.Smoothness;

/**
 * What quality control keeps of one map: a few numbers, a thumbnail and a coarse copy. It looks at an even sample of
 * the voxels, so that it costs little beside reading the map. Zero and NaN are no data. Any thread may make one.
 */
public final class MapCheck {
    private static final int SAMPLES = 16_000;
    private static final int FEWEST_WITH_DATA = 2_000;
    private static final int COPY_CELLS = 6_000;
    static final int THUMBNAIL = 48;
    private static final int SHADES = 15;

    /** The map's grid in RAS order, so that nothing depends on how its file stored the axes. */
    final Grid grid;

    /** The volume with data, in millilitres; for a surface map, the area. */
    final double volume;

    /** The mean magnitude of the values. */
    final double magnitude;

    /** Coarse cells' means in 32nds of the magnitude; 0 for no data. */
    final byte[] copy;

    final String thumbnail;
    double smoothness;

    /** All that a check holds, for a shard to keep. Its grid is in RAS order. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Stored(
            Grid grid, double volume, double magnitude, double smoothness, byte[] copy, String thumbnail) {}

    /** A map's values by their place on its RAS grid. */
    private record Voxels(MapValues values, int first, int alongI, int alongJ, int alongK) {
        static Voxels of(MapValues values, Grid ras) {
            Grid own = values.grid();
            Affine toOwn = own.affine().inverse().after(ras.affine());
            int[] steps = new int[4];
            Arrays.setAll(steps, n -> (int) (Math.round(toOwn.get(0, n))
                    + own.nx() * (Math.round(toOwn.get(1, n)) + own.ny() * Math.round(toOwn.get(2, n)))));
            return new Voxels(values, steps[3], steps[0], steps[1], steps[2]);
        }

        int along(int axis) {
            return axis == 0 ? alongI : axis == 1 ? alongJ : alongK;
        }

        double at(int index) {
            double value = values.at(index);
            return value == 0 || Double.isInfinite(value) ? Double.NaN : value;
        }
    }

    /** Sums over every so many voxels along each axis. */
    private static final class Sample {
        private final int side;
        private final Grid cells;
        private final float[] sums;
        private final int[] counts;
        private final double[] near = new double[3];
        private final double[] far = new double[3];
        private final double[] centre = new double[3];
        private int visited;
        private int present;
        private double magnitudes;

        Sample(Grid grid, Voxels voxels, int stride) {
            side = strideFor(grid, COPY_CELLS);
            cells = new Grid(grid.nx() / side + 1, grid.ny() / side + 1, grid.nz() / side + 1, Affine.IDENTITY);
            sums = new float[cells.size()];
            counts = new int[sums.length];
            for (int k = (grid.nz() - 1) % stride / 2; k < grid.nz(); k += stride) {
                for (int j = (grid.ny() - 1) % stride / 2; j < grid.ny(); j += stride) {
                    addLine(grid, voxels, stride, j, k);
                }
            }
        }

        private void addLine(Grid grid, Voxels voxels, int stride, int j, int k) {
            int start = voxels.first + j * voxels.alongJ + k * voxels.alongK;
            for (int i = (grid.nx() - 1) % stride / 2; i < grid.nx(); i += stride) {
                int index = start + i * voxels.alongI;
                double value = voxels.at(index);
                visited++;
                if (!Double.isNaN(value)) {
                    add(i, j, k, value);
                    differ(0, i > 0 && i + 1 < grid.nx(), voxels, index, value);
                    differ(1, j > 0 && j + 1 < grid.ny(), voxels, index, value);
                    differ(2, k > 0 && k + 1 < grid.nz(), voxels, index, value);
                }
            }
        }

        private void add(int i, int j, int k, double value) {
            present++;
            magnitudes += Math.abs(value);
            centre[0] += i;
            centre[1] += j;
            centre[2] += k;
            int cell = cells.index(i / side, j / side, k / side);
            sums[cell] += (float) value;
            counts[cell]++;
        }

        private void differ(int axis, boolean hasNeighbours, Voxels voxels, int index, double value) {
            if (!hasNeighbours) {
                return;
            }
            double before = voxels.at(index - voxels.along(axis));
            double after = voxels.at(index + voxels.along(axis));
            if (!Double.isNaN(after - before)) {
                near[axis] += (Math.abs(value - before) + Math.abs(after - value)) / 2;
                far[axis] += Math.abs(after - before);
            }
        }
    }

    public MapCheck(MapValues values) {
        grid = values.grid().toRas();
        Voxels voxels = Voxels.of(values, grid);
        int stride = strideFor(grid, SAMPLES);
        Sample first = new Sample(grid, voxels, stride);
        Sample sample = first.present < FEWEST_WITH_DATA && stride > 1 ? new Sample(grid, voxels, stride / 2) : first;
        volume = grid.voxelVolume() * grid.size() * sample.present / sample.visited / 1000;
        magnitude = sample.magnitudes / sample.present;
        double[] ratios = new double[3];
        Arrays.setAll(ratios, axis -> sample.far[axis] / sample.near[axis]);
        smoothness = Smoothness.of(grid, ratios);
        copy = new byte[sample.sums.length];
        for (int cell = 0; cell < copy.length; cell++) {
            if (sample.counts[cell] > 0) {
                double mean = 32 * (sample.sums[cell] / magnitude) / sample.counts[cell];
                copy[cell] = coarse(mean);
            }
        }
        int[] centre = new int[3];
        Arrays.setAll(centre, axis -> (int) (sample.centre[axis] / Math.max(1, sample.present)));
        thumbnail = address(planes(voxels, centre), magnitude);
    }

    public MapCheck(Stored stored) {
        grid = stored.grid;
        volume = stored.volume;
        magnitude = stored.magnitude;
        smoothness = stored.smoothness;
        copy = stored.copy;
        thumbnail = stored.thumbnail;
    }

    public Stored stored() {
        return new Stored(grid, volume, magnitude, smoothness, copy, thumbnail);
    }

    public static MapCheck of(Image map) {
        return new MapCheck(MapValues.of(map.grid(), map.values()));
    }

    /** Takes the smoothness from an analysis that has measured it on every voxel. */
    public MapCheck withSmoothness(double millimetres) {
        smoothness = millimetres;
        return this;
    }

    /** Three planes through the middle of the data, with the subject's left on the left. */
    public String thumbnail() {
        return thumbnail;
    }

    static byte coarse(double value) {
        return (byte) Math.copySign(Math.max(1, Math.min(127, Math.rint(Math.abs(value)))), value);
    }

    static String address(Raster picture, double magnitude) {
        return picture.address(Scale.about(Palette.DIVERGING, 3.5 * magnitude), SHADES);
    }

    /** A surface map's grid is the line of its points. */
    boolean isOfSurface() {
        return grid.nx() == grid.size() && grid.affine().equals(Affine.IDENTITY);
    }

    private static int strideFor(Grid grid, int samples) {
        return (int) Math.ceil(Math.cbrt((double) grid.size() / samples));
    }

    private Raster planes(Voxels voxels, int[] centre) {
        double[] steps = {
            grid.affine().step(0), grid.affine().step(1), grid.affine().step(2)
        };
        double widest = Math.max(grid.nx() * steps[0], Math.max(grid.ny() * steps[1], grid.nz() * steps[2]));
        float[] pixels = new float[3 * THUMBNAIL * THUMBNAIL];
        Arrays.fill(pixels, Float.NaN);
        for (int axis = 0; axis < 3; axis++) {
            int across = axis == 0 ? 1 : 0;
            int up = axis == 2 ? 1 : 2;
            int[] columns = underPixels(grid.length(across), widest / THUMBNAIL / steps[across]);
            int[] rows = underPixels(grid.length(up), widest / THUMBNAIL / steps[up]);
            for (int y = 0; y < THUMBNAIL; y++) {
                int row = rows[THUMBNAIL - 1 - y];
                if (row >= 0) {
                    int start = voxels.first + centre[axis] * voxels.along(axis) + row * voxels.along(up);
                    line(voxels, start, voxels.along(across), columns, pixels, (3 * y + axis) * THUMBNAIL);
                }
            }
        }
        return new Raster(3 * THUMBNAIL, THUMBNAIL, pixels);
    }

    /** The voxel under each pixel along an axis of so many, with their middles together; -1 beyond its ends. */
    private static int[] underPixels(int length, double voxelsPerPixel) {
        int[] places = new int[THUMBNAIL];
        for (int pixel = 0; pixel < THUMBNAIL; pixel++) {
            double place = (length + (2 * pixel + 1 - THUMBNAIL) * voxelsPerPixel) / 2;
            places[pixel] = place >= 0 && place < length ? (int) place : -1;
        }
        return places;
    }

    private static void line(Voxels voxels, int start, int step, int[] columns, float[] pixels, int first) {
        for (int x = 0; x < THUMBNAIL; x++) {
            if (columns[x] >= 0) {
                pixels[first + x] = (float) voxels.at(start + columns[x] * step);
            }
        }
    }
}
