package org.roishape.image;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.internal.LineLookup;

/**
 * Finds points in a grid. It works in RAS order, so that a point midway between two voxels goes to the right, front or
 * upper one however the file stored its axes.
 */
public final class VoxelLookup {
    private static final double HALF_UP = AxisOrder.HALF_UP;
    /** Grids in simple ratios map to each other in multiples of one over this number. */
    private static final double SIMPLE_FRACTIONS = 120;

    private final Grid ras;
    private final Affine toRas;
    private final int start;
    private final int[] strides;

    private VoxelLookup(Grid grid, @Nullable Grid from) {
        AxisOrder order = grid.axisOrder();
        ras = grid.toRas();
        Affine fromWorld = ras.affine().inverse();
        toRas = from == null ? fromWorld : withoutRounding(fromWorld.after(from.affine()));
        start = order.start();
        strides = new int[] {order.stride(0), order.stride(1), order.stride(2)};
    }

    /** Takes points in world millimetres. */
    public static VoxelLookup fromWorld(Grid grid) {
        return new VoxelLookup(grid, null);
    }

    /** Takes points as voxel indices of another grid. */
    public static VoxelLookup between(Grid from, Grid grid) {
        return new VoxelLookup(grid, from);
    }

    /** The index of the voxel that holds the point, or -1 outside the grid. */
    public int nearest(double x, double y, double z) {
        double i = toRas.coordinate(0, x, y, z) + HALF_UP;
        double j = toRas.coordinate(1, x, y, z) + HALF_UP;
        double k = toRas.coordinate(2, x, y, z) + HALF_UP;
        boolean inside = i >= 0 && j >= 0 && k >= 0 && i < ras.nx() && j < ras.ny() && k < ras.nz();
        return inside ? start + ((int) i) * strides[0] + ((int) j) * strides[1] + ((int) k) * strides[2] : -1;
    }

    /**
     * For RoiShape's own use: {@link #nearest} for whole lines of the grid whose indices this lookup takes.
     *
     * @hidden
     */
    public LineLookup lines(Grid from) {
        int along = axisOfLines();
        if (along < 0) {
            return (j, k, into) -> Arrays.setAll(into, i -> nearest(i, j, k));
        }
        // Every line then crosses the same voxels of that axis, so one lookup places it.
        int[] steps = new int[from.nx()];
        Arrays.setAll(steps, i -> {
            double at = toRas.coordinate(along, i, 0, 0) + HALF_UP;
            return at >= 0 && at < ras.length(along) ? (int) at : -1;
        });
        int inside = IntStream.range(0, steps.length)
                .filter(i -> steps[i] >= 0)
                .findFirst()
                .orElse(0);
        int stride = strides[along];
        return (j, k, into) -> {
            int anchor = nearest(inside, j, k);
            int first = anchor - steps[inside] * stride;
            for (int i = 0; i < steps.length; i++) {
                into[i] = anchor < 0 || steps[i] < 0 ? -1 : first + steps[i] * stride;
            }
        };
    }

    /** The axis that depends on the first coordinate and on no other, if no other axis depends on it; or else -1. */
    private int axisOfLines() {
        for (int axis = 0; axis < 3; axis++) {
            boolean alone = toRas.get((axis + 1) % 3, 0) == 0 && toRas.get((axis + 2) % 3, 0) == 0;
            if (alone && toRas.get(axis, 1) == 0 && toRas.get(axis, 2) == 0) {
                return axis;
            }
        }
        return -1;
    }

    /**
     * Interpolates one volume's values at the point. The result is NaN where the voxel that holds the point is outside
     * the grid or not finite; other such neighbours are left out and the remaining weights rescaled.
     */
    public double trilinear(double[] values, double x, double y, double z) {
        int nearest = nearest(x, y, z);
        if (nearest < 0 || !Double.isFinite(values[nearest])) {
            return Double.NaN;
        }
        double u = toRas.coordinate(0, x, y, z);
        double v = toRas.coordinate(1, x, y, z);
        double w = toRas.coordinate(2, x, y, z);
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 8; corner++) {
            int i = (int) Math.floor(u) + (corner & 1);
            int j = (int) Math.floor(v) + (corner >> 1 & 1);
            int k = (int) Math.floor(w) + (corner >> 2);
            double weight = (1 - Math.abs(u - i)) * (1 - Math.abs(v - j)) * (1 - Math.abs(w - k));
            if (weight > 0 && ras.contains(i, j, k)) {
                double value = values[start + i * strides[0] + j * strides[1] + k * strides[2]];
                if (Double.isFinite(value)) {
                    sum += weight * value;
                    weights += weight;
                }
            }
        }
        return sum / weights;
    }

    /**
     * Headers hold affines in single precision. Where two grids are in a simple ratio up to that rounding, the exact
     * ratio is restored; otherwise the rounding would decide on which side whole planes of midway points fall.
     */
    private static Affine withoutRounding(Affine map) {
        double[] numbers = map.toArray();
        for (int n = 0; n < 12; n++) {
            boolean shift = n % 4 == 3;
            double simple = Math.rint(numbers[n] * SIMPLE_FRACTIONS) / SIMPLE_FRACTIONS;
            if (Math.abs(numbers[n] - simple) <= (shift ? 1e-3 : 1e-5)) {
                numbers[n] = simple;
            } else if (!shift) {
                return map;
            }
        }
        return Affine.of(numbers);
    }
}
