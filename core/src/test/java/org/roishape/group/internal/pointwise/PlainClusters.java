package org.roishape.group.internal.pointwise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.image.Grid;

/** Cluster mass and TFCE by their definitions, with a flood fill at every height. */
public record PlainClusters(int[][] neighbours, double[] extents, double power) {
    public static PlainClusters of(Grid grid, int mostAxes) {
        int[][] neighbours = new int[grid.size()][];
        Arrays.setAll(
                neighbours,
                a -> IntStream.range(0, grid.size())
                        .filter(b -> {
                            int x = Math.abs(grid.i(a) - grid.i(b));
                            int y = Math.abs(grid.j(a) - grid.j(b));
                            int z = Math.abs(grid.k(a) - grid.k(b));
                            return x < 2 && y < 2 && z < 2 && x + y + z <= mostAxes;
                        })
                        .toArray());
        double[] ones = new double[grid.size()];
        Arrays.fill(ones, 1);
        return new PlainClusters(neighbours, ones, 0.5);
    }

    public double[] tfce(double[] map, Alternative tail) {
        double[] enhanced = Arrays.stream(map).map(value -> 0 * value).toArray();
        double below = 0;
        for (double height :
                Arrays.stream(map).map(Math::abs).filter(h -> h > 0).sorted().toArray()) {
            for (List<Integer> cluster : clusters(map, tail, height)) {
                double extent = cluster.stream().mapToDouble(v -> extents[v]).sum();
                double slab = Math.pow(extent, power) * (Math.pow(height, 3) - Math.pow(below, 3)) / 3;
                cluster.forEach(v -> enhanced[v] += Math.signum(map[v]) * slab);
            }
            below = height;
        }
        return enhanced;
    }

    double[] masses(double[] map, Alternative tail, double threshold) {
        double[] masses = Arrays.stream(map).map(value -> 0 * Math.abs(value)).toArray();
        for (List<Integer> cluster : clusters(map, tail, threshold)) {
            double mass = cluster.stream()
                    .mapToDouble(v -> extents[v] * (Math.abs(map[v]) - threshold))
                    .sum();
            cluster.forEach(v -> masses[v] = mass);
        }
        return masses;
    }

    /** Each point's share of the maps, the first being the observed one, whose greatest value reaches its own. */
    public static double[] familyWise(List<double[]> strengths, double tie) {
        double[] greatest = strengths.stream()
                .mapToDouble(
                        map -> Arrays.stream(map).filter(Double::isFinite).max().orElseThrow())
                .toArray();
        return Arrays.stream(strengths.get(0))
                .map(value -> Double.isNaN(value)
                        ? value
                        : Arrays.stream(greatest)
                                        .filter(g -> g >= value - tie * Math.abs(value))
                                        .count()
                                / (double) greatest.length)
                .toArray();
    }

    private List<List<Integer>> clusters(double[] map, Alternative tail, double height) {
        boolean[] seen = new boolean[map.length];
        List<List<Integer>> clusters = new ArrayList<>();
        for (int start = 0; start < map.length; start++) {
            if (!seen[start] && tail.extremity(map[start]) >= height) {
                List<Integer> cluster = new ArrayList<>();
                Deque<Integer> open = new ArrayDeque<>(List.of(start));
                seen[start] = true;
                while (!open.isEmpty()) {
                    int point = open.pop();
                    cluster.add(point);
                    for (int other : neighbours[point]) {
                        if (!seen[other] && Math.signum(map[start]) * map[other] >= height) {
                            seen[other] = true;
                            open.push(other);
                        }
                    }
                }
                clusters.add(cluster);
            }
        }
        return clusters;
    }
}
