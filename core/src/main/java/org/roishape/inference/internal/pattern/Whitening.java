package org.roishape.inference.internal.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.roi.internal.Region;
import org.roishape.study.internal.Unmeasurable;

/**
 * Takes from a region's values their mean, and then most of their Gaussian local mean. The noise of real maps is smooth,
 * so this makes it nearly white, and a change of detail stands out. Only the region's own points enter. Immutable.
 */
public final class Whitening {
    /** The Gaussian's standard deviation, in millimetres. */
    public static final double SIGMA = 6;

    /** The Gaussian ends so many millimetres from its centre. */
    public static final double REACH = 3 * SIGMA;

    /** The share of the local mean that is taken away. */
    public static final double SHARE = 0.9;

    /** The most maps that are filtered side by side, and the most numbers that a stage should hold of them. */
    private static final int MOST_LANES = 192;

    private static final int MOST_HELD = 1 << 22;

    private final List<Stage> stages;

    /** How much of its own value a point keeps. */
    private final float own;

    /** By point, the factor of the local mean over the sum of its weights. */
    private final float[] factors;

    /** As in {@link RegionMaps}. */
    private final float[] sizes;

    /**
     * A weighted sum for each of some points.
     *
     * @param sources for each point, the points of the stage before; their number is a multiple of four
     */
    private record Stage(int[][] sources, float[][] weights) {
        static Stage of(int points) {
            return new Stage(new int[points][], new float[points][]);
        }

        void set(int point, int[] from, float[] by, int count) {
            int length = (count + 3) / 4 * 4;
            sources[point] = new int[length];
            weights[point] = new float[length];
            System.arraycopy(from, 0, sources[point], 0, count);
            System.arraycopy(by, 0, weights[point], 0, count);
        }

        float[] apply(float[] in) {
            float[] out = new float[sources.length];
            for (int point = 0; point < out.length; point++) {
                out[point] = sum(sources[point], weights[point], in);
            }
            return out;
        }

        void apply(float[][] in, float[][] out) {
            for (int point = 0; point < sources.length; point++) {
                sum(sources[point], weights[point], in, out[point]);
            }
        }

        private static float sum(int[] from, float[] by, float[] in) {
            float sum = 0;
            for (int n = 0; n < from.length; n++) {
                sum += by[n] * in[from[n]];
            }
            return sum;
        }

        private static void sum(int[] from, float[] by, float[][] in, float[] out) {
            Arrays.fill(out, 0);
            for (int n = 0; n < from.length; n += 4) {
                Rows.addFour(out, out.length, in[from[n]], in[from[n + 1]], in[from[n + 2]], in[from[n + 3]], by, n);
            }
        }
    }

    /** What the stages read and write in turn, kept from one region to the next. For one thread. */
    static final class Memory {
        private final float[][][] sides = new float[2][0][];

        private float[][] side(int stage, int points, int lanes) {
            float[][] held = sides[stage % 2];
            int usable = held.length > 0 && held[0].length == lanes ? held.length : 0;
            if (usable < points) {
                float[][] more = Arrays.copyOf(held, points);
                for (int point = usable; point < points; point++) {
                    more[point] = new float[lanes];
                }
                sides[stage % 2] = more;
            }
            return sides[stage % 2];
        }
    }

    private Whitening(List<Stage> stages, float[] sizes) {
        this(stages, sizes, 1, (float) -SHARE);
    }

    private Whitening(List<Stage> stages, float[] sizes, float own, float local) {
        this.own = own;
        this.sizes = sizes;
        this.stages = stages;
        factors = new float[stages.get(stages.size() - 1).sources.length];
        float[] totals = new float[factors.length];
        Arrays.fill(totals, 1);
        for (Stage stage : stages) {
            totals = stage.apply(totals);
        }
        for (int point = 0; point < factors.length; point++) {
            factors[point] = local / totals[point];
        }
    }

    /** The opposite filter, which leaves only the local mean. */
    Whitening smoothing() {
        return new Whitening(stages, sizes, 0, 1);
    }

    /** On a surface, the Gaussian is one of the distance along it, and each vertex counts by its area. */
    static Whitening of(Region region, float[] sizes) {
        if (!region.isSurface()) {
            return of(region.grid(), region.indices());
        }
        Stage stage = Stage.of(region.size());
        float[] by = new float[region.size()];
        long[] bytes = {0};
        region.near(REACH, (place, places, millimetres, count) -> {
            bytes[0] += (long) (Integer.BYTES + Float.BYTES) * count;
            if (bytes[0] > Runtime.getRuntime().maxMemory() / 4) {
                throw new Unmeasurable("the ROI has so many vertices that Java needs more memory for it");
            }
            for (int n = 0; n < count; n++) {
                by[n] = Math.max(Float.MIN_NORMAL, sizes[places[n]] * weight(millimetres[n]));
            }
            stage.set(place, places, by, count);
        });
        return new Whitening(List.of(stage), sizes);
    }

    /** For some voxels. The Gaussian is applied along one axis after the other, and only where it is needed. */
    public static Whitening of(Grid grid, int[] voxels) {
        int[][] at = {
            IntStream.of(voxels).map(grid::i).toArray(),
            IntStream.of(voxels).map(grid::j).toArray(),
            IntStream.of(voxels).map(grid::k).toArray()
        };
        int[] cells = new int[voxels.length];
        int[] sides = new int[3];
        int size = 1;
        for (int axis = 0; axis < 3; axis++) {
            var range = IntStream.of(at[axis]).summaryStatistics();
            for (int n = 0; n < cells.length; n++) {
                cells[n] += (at[axis][n] - range.getMin()) * size;
            }
            sides[axis] = range.getMax() - range.getMin() + 1;
            size *= sides[axis];
        }
        Axis x = new Axis(1, sides[0], grid.affine().step(0));
        Axis y = new Axis(sides[0], sides[1], grid.affine().step(1));
        Axis z = new Axis(sides[0] * sides[1], sides[2], grid.affine().step(2));
        int[] afterX = x.near(cells, size);
        int[] afterY = z.near(cells, size);
        return new Whitening(
                List.of(x.stage(cells, afterX, size), y.stage(afterX, afterY, size), z.stage(afterY, cells, size)),
                new float[0]);
    }

    /** An axis of the box that holds a region. */
    private record Axis(int stride, int side, double step) {
        int radius() {
            return (int) (REACH / step + 1e-3);
        }

        /** The cells that the Gaussian along this axis joins to any of these. */
        int[] near(int[] cells, int size) {
            BitSet own = new BitSet(size);
            BitSet reached = new BitSet(size);
            int radius = radius();
            for (int cell : cells) {
                int place = cell / stride % side;
                int last = cell + Math.min(radius, side - 1 - place) * stride;
                // The cell before has reached all but the last.
                int first = place > 0 && own.get(cell - stride) ? last : cell - Math.min(radius, place) * stride;
                for (int other = first; other <= last; other += stride) {
                    reached.set(other);
                }
                own.set(cell);
            }
            return reached.stream().toArray();
        }

        Stage stage(int[] sources, int[] targets, int size) {
            int radius = radius();
            int[] numbers = new int[size];
            for (int n = 0; n < sources.length; n++) {
                numbers[sources[n]] = n + 1;
            }
            float[] kernel = new float[radius + 1];
            for (int d = 0; d <= radius; d++) {
                kernel[d] = weight(d * step);
            }
            Stage stage = Stage.of(targets.length);
            int[] from = new int[2 * radius + 1];
            float[] by = new float[from.length];
            for (int n = 0; n < targets.length; n++) {
                stage.set(n, from, by, taps(targets[n], numbers, kernel, from, by));
            }
            return stage;
        }

        private int taps(int cell, int[] numbers, float[] kernel, int[] from, float[] by) {
            int place = cell / stride % side;
            int radius = kernel.length - 1;
            int count = 0;
            for (int d = Math.max(-radius, -place), last = Math.min(radius, side - 1 - place); d <= last; d++) {
                int number = numbers[cell + d * stride];
                from[count] = number - 1;
                by[count] = kernel[Math.abs(d)];
                count += number > 0 ? 1 : 0;
            }
            return count;
        }
    }

    private static float weight(double distance) {
        return (float) StrictMath.exp(-distance * distance / (2 * SIGMA * SIGMA));
    }

    /** Overwrites some maps, each of which has a value for every point. */
    void apply(List<float[]> maps, Memory memory) {
        maps.forEach(map -> Rows.rescale(map, (float) -Rows.mean(map, sizes), 1));
        int points = factors.length;
        int widest =
                stages.stream().mapToInt(stage -> stage.sources.length).max().orElseThrow();
        int rounds = (maps.size() - 1) / Math.max(1, Math.min(MOST_LANES, MOST_HELD / widest)) + 1;
        int lanes = Rows.padded((maps.size() - 1) / rounds + 1);
        for (int first = 0; first < maps.size(); first += lanes) {
            float[][] some =
                    maps.subList(first, Math.min(maps.size(), first + lanes)).toArray(float[][]::new);
            float[][] values = memory.side(0, points, lanes);
            for (int point = 0; point < points; point++) {
                gather(some, point, values[point]);
            }
            for (int n = 0; n < stages.size(); n++) {
                float[][] next = memory.side(n + 1, stages.get(n).sources.length, lanes);
                stages.get(n).apply(values, next);
                values = next;
            }
            for (int point = 0; point < points; point++) {
                add(values[point], factors[point], some, point);
            }
        }
    }

    private static void gather(float[][] maps, int point, float[] lanes) {
        for (int n = 0; n < maps.length; n++) {
            lanes[n] = maps[n][point];
        }
        Arrays.fill(lanes, maps.length, lanes.length, 0);
    }

    private void add(float[] lanes, float factor, float[][] maps, int point) {
        for (int n = 0; n < maps.length; n++) {
            maps[n][point] = own * maps[n][point] + factor * lanes[n];
        }
    }
}
