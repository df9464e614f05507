package org.roishape.froi.internal;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Cuts a landscape into the hills around its maxima, by flooding from the top (Meyer's algorithm, without dams). */
final class Watershed {
    private Watershed() {}

    /** Each point's hill, counted from 1. A flat top is one hill, and of equal points the first that is met goes first. */
    static int[] hills(double[] heights, int[][] neighbours) {
        int[] hills = tops(heights, neighbours);
        int[] met = new int[heights.length];
        PriorityQueue<Integer> shore = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(point -> -heights[point]).thenComparingInt(point -> met[point]));
        int time = 0;
        for (int point = 0; point < hills.length; point++) {
            if (hills[point] > 0) {
                met[point] = time++;
                shore.add(point);
            }
        }
        while (!shore.isEmpty()) {
            int point = shore.remove();
            for (int next : neighbours[point]) {
                if (hills[next] == 0) {
                    hills[next] = hills[point];
                    met[next] = time++;
                    shore.add(next);
                }
            }
        }
        return hills;
    }

    private static int[] tops(double[] heights, int[][] neighbours) {
        int[] tops = new int[heights.length];
        boolean[] seen = new boolean[heights.length];
        int[] level = new int[heights.length];
        int count = 0;
        for (int first = 0; first < heights.length; first++) {
            int size = 0;
            if (!seen[first]) {
                seen[first] = true;
                level[size++] = first;
            }
            boolean highest = size > 0;
            for (int n = 0; n < size; n++) {
                for (int next : neighbours[level[n]]) {
                    highest &= heights[next] <= heights[first];
                    if (!seen[next] && heights[next] == heights[first]) {
                        seen[next] = true;
                        level[size++] = next;
                    }
                }
            }
            count += highest ? 1 : 0;
            for (int n = 0; highest && n < size; n++) {
                tops[level[n]] = count;
            }
        }
        return tops;
    }
}
