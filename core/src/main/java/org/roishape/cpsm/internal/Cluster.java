package org.roishape.cpsm.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;

/** One connected piece of activation on a grid in RAS order. Safe to use from several threads. */
final class Cluster {
    private final Grid grid;
    private final int[] voxels;

    /** The voxels as the non-empty words of a bit set, for counting overlap. */
    private final int[] wordNumbers;

    private final long[] words;
    private @Nullable Outline outline;

    /**
     * @param edges for each slice from the first, the pixels with a 4-neighbour outside, as indices within the slice
     * @param surface the voxels with a 6-neighbour outside
     * @param centroid in voxel indices
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Outline(int[][] edges, int[] surface, double[] centroid, int[] box) {}

    /** @param voxels in rising order */
    Cluster(Grid grid, int[] voxels) {
        this.grid = grid;
        this.voxels = voxels;
        int[] numbers = new int[voxels.length];
        long[] bits = new long[voxels.length];
        int last = -1;
        for (int voxel : voxels) {
            if (last < 0 || numbers[last] != voxel / Long.SIZE) {
                numbers[++last] = voxel / Long.SIZE;
            }
            bits[last] |= 1L << (voxel % Long.SIZE);
        }
        wordNumbers = Arrays.copyOf(numbers, last + 1);
        words = Arrays.copyOf(bits, last + 1);
    }

    Grid grid() {
        return grid;
    }

    int[] voxels() {
        return voxels;
    }

    int size() {
        return voxels.length;
    }

    int firstSlice() {
        return grid.k(voxels[0]);
    }

    /** Being connected, a cluster occupies every slice from its first to this one. */
    int lastSlice() {
        return grid.k(voxels[voxels.length - 1]);
    }

    int slices() {
        return lastSlice() - firstSlice() + 1;
    }

    /** A bit per voxel of the grid. */
    long[] toBits() {
        long[] bits = new long[grid.size() / Long.SIZE + 1];
        for (int w = 0; w < words.length; w++) {
            bits[wordNumbers[w]] = words[w];
        }
        return bits;
    }

    /** The number of voxels shared with another cluster's {@link #toBits}. */
    int overlap(long[] bits) {
        int shared = 0;
        for (int w = 0; w < words.length; w++) {
            shared += Long.bitCount(words[w] & bits[wordNumbers[w]]);
        }
        return shared;
    }

    int[] edges(int slice) {
        return outline().edges()[slice - firstSlice()];
    }

    int[] surface() {
        return outline().surface();
    }

    /** In voxel indices. */
    double[] centroid() {
        return outline().centroid();
    }

    /** The least i and j, then the greatest. */
    int[] box() {
        return outline().box();
    }

    private synchronized Outline outline() {
        if (outline == null) {
            outline = trace();
        }
        return outline;
    }

    private Outline trace() {
        int plane = grid.nx() * grid.ny();
        // Counted from a slice before the first voxel, so that no neighbour's index is negative.
        int origin = voxels[0] - plane;
        BitSet inside = new BitSet();
        for (int voxel : voxels) {
            inside.set(voxel - origin);
        }
        int[][] edges = new int[slices()][];
        int[] edge = new int[Math.min(plane, voxels.length)];
        int edgeCount = 0;
        int[] surface = new int[voxels.length];
        int surfaceCount = 0;
        double[] centroid = new double[3];
        int[] box = {grid.nx(), grid.ny(), 0, 0};
        for (int n = 0; n < voxels.length; n++) {
            int voxel = voxels[n];
            int i = grid.i(voxel);
            int j = grid.j(voxel);
            int k = grid.k(voxel);
            int at = voxel - origin;
            boolean border = i == 0 || j == 0 || i == grid.nx() - 1 || j == grid.ny() - 1;
            boolean onEdge = border
                    || !(inside.get(at - 1)
                            && inside.get(at + 1)
                            && inside.get(at - grid.nx())
                            && inside.get(at + grid.nx()));
            if (onEdge) {
                edge[edgeCount++] = voxel % plane;
            }
            if (onEdge || !(inside.get(at - plane) && inside.get(at + plane))) {
                surface[surfaceCount++] = voxel;
            }
            if (n + 1 == voxels.length || grid.k(voxels[n + 1]) > k) {
                edges[k - firstSlice()] = Arrays.copyOf(edge, edgeCount);
                edgeCount = 0;
            }
            box[0] = Math.min(box[0], i);
            box[1] = Math.min(box[1], j);
            box[2] = Math.max(box[2], i);
            box[3] = Math.max(box[3], j);
            centroid[0] += i;
            centroid[1] += j;
            centroid[2] += k;
        }
        Arrays.setAll(centroid, axis -> centroid[axis] / voxels.length);
        return new Outline(edges, Arrays.copyOf(surface, surfaceCount), centroid, box);
    }
}
