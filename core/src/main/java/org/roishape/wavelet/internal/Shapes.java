package org.roishape.wavelet.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.roishape.image.Affine;
import org.roishape.image.Clusters;
import org.roishape.image.Grid;

/**
 * The geometry of voxel sets, given as rising indices. Voxels touch by their faces, and distances are in voxels. An axis
 * of length 1 does not count, so in a single slice an ROI's surface is its rim and a hole is a gap within the slice.
 */
final class Shapes {
    private final Grid grid;
    private final int[][] steps;

    Shapes(Grid grid) {
        this.grid = grid;
        steps = IntStream.range(0, 6)
                .filter(n -> grid.length(n / 2) > 1)
                .mapToObj(n -> {
                    int[] step = new int[3];
                    step[n / 2] = 2 * (n % 2) - 1;
                    return step;
                })
                .toArray(int[][]::new);
    }

    Grid grid() {
        return grid;
    }

    static boolean holds(int[] set, int voxel) {
        return Arrays.binarySearch(set, voxel) >= 0;
    }

    double[] position(int voxel) {
        return new double[] {grid.i(voxel), grid.j(voxel), grid.k(voxel)};
    }

    double squaredDistance(int voxel, double[] point) {
        double di = grid.i(voxel) - point[0];
        double dj = grid.j(voxel) - point[1];
        double dk = grid.k(voxel) - point[2];
        return di * di + dj * dj + dk * dk;
    }

    /** The weighted mean position. */
    double[] centre(int[] set, IntToDoubleFunction weight) {
        double[] sums = new double[3];
        double total = 0;
        for (int voxel : set) {
            double mass = weight.applyAsDouble(voxel);
            sums[0] += mass * grid.i(voxel);
            sums[1] += mass * grid.j(voxel);
            sums[2] += mass * grid.k(voxel);
            total += mass;
        }
        return new double[] {sums[0] / total, sums[1] / total, sums[2] / total};
    }

    /** The voxels of the grid within a distance of a point. */
    int[] ball(double[] centre, double radius) {
        IntStream.Builder inside = IntStream.builder();
        for (int k : range(2, centre, radius)) {
            for (int j : range(1, centre, radius)) {
                for (int i : range(0, centre, radius)) {
                    if (squaredDistance(grid.index(i, j, k), centre) <= radius * radius + 1e-9) {
                        inside.add(grid.index(i, j, k));
                    }
                }
            }
        }
        return inside.build().toArray();
    }

    private int[] range(int axis, double[] centre, double radius) {
        int to = (int) Math.min(grid.length(axis) - 1, centre[axis] + radius + 1);
        return IntStream.rangeClosed((int) Math.max(0, centre[axis] - radius), to)
                .toArray();
    }

    /** The voxels that touch the set from outside. */
    int[] border(int[] set) {
        BitSet border = new BitSet();
        for (int voxel : set) {
            for (int[] step : steps) {
                int next = next(grid, voxel, step);
                if (next >= 0 && !holds(set, next)) {
                    border.set(next);
                }
            }
        }
        return border.stream().toArray();
    }

    boolean isOnSurface(int[] set, int voxel) {
        for (int[] step : steps) {
            if (!holds(set, next(grid, voxel, step))) {
                return true;
            }
        }
        return false;
    }

    private static int next(Grid within, int voxel, int[] step) {
        int i = within.i(voxel) + step[0];
        int j = within.j(voxel) + step[1];
        int k = within.k(voxel) + step[2];
        return within.contains(i, j, k) ? within.index(i, j, k) : -1;
    }

    /** The connected piece with the most weight. */
    int[] heaviestPiece(int[] set, IntToDoubleFunction weight) {
        if (set.length == 0) {
            return set;
        }
        Box box = new Box(set);
        return box.pieces(box.members).stream()
                .map(box::onGrid)
                .max(Comparator.comparingDouble(
                        piece -> Arrays.stream(piece).mapToDouble(weight).sum()))
                .orElseThrow();
    }

    /**
     * A connected set without its holes. A hole is filled if all of it may be taken, and otherwise opened to the outside
     * by the shortest straight channel.
     */
    int[] withoutHoles(int[] set, IntPredicate mayTake) {
        if (set.length == 0) {
            return set;
        }
        Box box = new Box(set);
        BitSet outside = (BitSet) box.members.clone();
        outside.flip(0, box.cells.size());
        BitSet channels = new BitSet();
        BitSet kept = (BitSet) box.members.clone();
        for (int[] piece : box.pieces(outside)) {
            if (piece[0] == 0 || piece[piece.length - 1] == box.cells.size() - 1) {
                continue;
            }
            if (Arrays.stream(box.onGrid(piece)).allMatch(mayTake)) {
                Arrays.stream(piece).forEach(kept::set);
            } else {
                channels.or(box.channel(piece));
            }
        }
        kept.andNot(channels);
        int[] whole = box.onGrid(kept.stream().toArray());
        return channels.isEmpty() ? whole : heaviestPiece(whole, voxel -> 1);
    }

    /** A set's bounding box with a margin of one voxel, so that searches need not cover the image. */
    private final class Box {
        private final int[] corner = new int[3];
        private final Grid cells;
        private final BitSet members = new BitSet();

        Box(int[] set) {
            int[] lengths = new int[3];
            for (int axis = 0; axis < 3; axis++) {
                int along = axis;
                int[] places = Arrays.stream(set)
                        .map(v -> along == 0 ? grid.i(v) : along == 1 ? grid.j(v) : grid.k(v))
                        .toArray();
                int margin = grid.length(axis) > 1 ? 1 : 0;
                corner[axis] = Arrays.stream(places).min().orElseThrow() - margin;
                lengths[axis] = Arrays.stream(places).max().orElseThrow() + margin + 1 - corner[axis];
            }
            cells = new Grid(lengths[0], lengths[1], lengths[2], Affine.IDENTITY);
            for (int v : set) {
                members.set(cells.index(grid.i(v) - corner[0], grid.j(v) - corner[1], grid.k(v) - corner[2]));
            }
        }

        List<int[]> pieces(BitSet some) {
            return Clusters.of(cells, some, Clusters.Connectivity.FACES);
        }

        int[] onGrid(int[] some) {
            return Arrays.stream(some)
                    .map(c -> grid.index(cells.i(c) + corner[0], cells.j(c) + corner[1], cells.k(c) + corner[2]))
                    .toArray();
        }

        /** Of the straight lines from a hole out of the box, the one that crosses the fewest members. */
        BitSet channel(int[] hole) {
            BitSet best = new BitSet();
            int fewest = Integer.MAX_VALUE;
            for (int from : hole) {
                for (int[] step : steps) {
                    BitSet line = new BitSet();
                    int crossed = 0;
                    for (int cell = from; cell >= 0; cell = next(cells, cell, step)) {
                        line.set(cell);
                        crossed += members.get(cell) ? 1 : 0;
                    }
                    if (crossed < fewest) {
                        fewest = crossed;
                        best = line;
                    }
                }
            }
            return best;
        }
    }
}
