package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.image.Image;
import org.roishape.image.VoxelLookup;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.mesh.internal.Geodesics;
import org.roishape.peaks.Peak;
import org.roishape.peaks.internal.PeakOptions;
import org.roishape.peaks.internal.PeakSearch;
import org.roishape.roi.Roi;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** The peaks of a statistic on the cortex and in the voxels below it, with clusters numbered over all of them. */
final class CortexPeaks {
    private final CortexPoints space;
    private final double[] statistic;
    private final List<Found> found = new ArrayList<>();
    private int clusters;

    /** A peak at one of the tested points. */
    record Found(Peak peak, int point, PeakRow.OnCortex where) {}

    /**
     * @param map the statistic on the layout's points
     * @param search as for {@link PeakSearch}; the least distance runs along the surface
     */
    CortexPeaks(CortexPoints space, Image map, Alternative tail, Values search, Progress progress) {
        this.space = space;
        statistic = IntStream.of(space.points)
                .mapToDouble(point -> map.values()[point])
                .toArray();
        for (CortexPoints.Hemisphere side : space.hemispheres) {
            progress.checkCancelled();
            search(side, tail, search);
        }
        if (space.hasVoxels()) {
            Image voxels = SurfaceImage.voxels(space.layout, map.values());
            VoxelLookup lookup = VoxelLookup.fromWorld(voxels.grid().toRas());
            int[] ras = space.rasVoxels();
            for (Peak peak :
                    PeakSearch.search(voxels, search, null, true, progress).list()) {
                int point = space.vertices + Arrays.binarySearch(ras, lookup.nearest(peak.x(), peak.y(), peak.z()));
                found.add(new Found(
                        named(peak, clusters + peak.cluster(), ""),
                        point,
                        new PeakRow.OnCortex(
                                space.layout.partOf(space.points[point]).title(), -1, Double.NaN)));
            }
        }
    }

    private void search(CortexPoints.Hemisphere side, Alternative tail, Values search) {
        double[] values = Arrays.copyOfRange(
                statistic, side.first(), side.first() + side.region().size());
        double threshold = search.get(PeakOptions.THRESHOLD);
        boolean[] seen = new boolean[values.length];
        double[] areas = side.region().sizes();
        Geodesics paths = new Geodesics(space.domain.mesh(side.part()));
        for (int seed = 0; seed < values.length; seed++) {
            if (!seen[seed] && tail.extremity(values[seed]) > threshold) {
                double sign = Math.signum(values[seed]);
                int[] members = cluster(seed, side.neighbours(), at -> sign * values[at] > threshold, seen);
                double area = IntStream.of(members).mapToDouble(at -> areas[at]).sum();
                clusters++;
                List<Integer> kept = new ArrayList<>();
                for (int top : tops(members, side.neighbours(), at -> sign * values[at])) {
                    int point = side.first() + top;
                    if (isApart(point, kept, paths, search.get(PeakOptions.MIN_DISTANCE))) {
                        kept.add(point);
                        double[] at = world(point);
                        found.add(new Found(
                                new Peak(at[0], at[1], at[2], values[top], clusters, members.length, ""),
                                point,
                                new PeakRow.OnCortex(side.part().title(), vertex(point), area)));
                    }
                }
            }
        }
    }

    private static int[] cluster(int seed, int[][] neighbours, IntPredicate belongs, boolean[] seen) {
        List<Integer> members = new ArrayList<>(List.of(seed));
        seen[seed] = true;
        for (int head = 0; head < members.size(); head++) {
            for (int next : neighbours[members.get(head)]) {
                if (!seen[next] && belongs.test(next)) {
                    seen[next] = true;
                    members.add(next);
                }
            }
        }
        return members.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    /** Those with no higher neighbour, the highest first. */
    private static List<Integer> tops(int[] members, int[][] neighbours, IntToDoubleFunction height) {
        return IntStream.of(members)
                .filter(at -> IntStream.of(neighbours[at])
                        .noneMatch(next -> height.applyAsDouble(next) > height.applyAsDouble(at)))
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -height.applyAsDouble(at)))
                .toList();
    }

    /** No path is shorter than the straight line, so only peaks that are near in space need one. */
    private boolean isApart(int point, List<Integer> kept, Geodesics paths, double least) {
        double[] at = world(point);
        int[] near = kept.stream()
                .filter(other -> MathArrays.distance(at, world(other)) < least)
                .mapToInt(this::vertex)
                .toArray();
        return near.length == 0 || isAtLeast(paths.to(vertex(point), near), least);
    }

    private static boolean isAtLeast(float[] lengths, double least) {
        return IntStream.range(0, lengths.length).allMatch(n -> lengths[n] >= least);
    }

    private double[] world(int point) {
        return space.domain.world(space.points[point]);
    }

    private int vertex(int point) {
        return space.layout.index(space.points[point]);
    }

    private static Peak named(Peak peak, int cluster, String region) {
        return new Peak(peak.x(), peak.y(), peak.z(), peak.value(), cluster, peak.clusterVoxels(), region);
    }

    /** The strongest first, named by the regions, and no more than so many unless that is 0. */
    List<Found> list(List<Roi> regions, int most) {
        Map<Integer, Integer> numbers = new HashMap<>();
        List<Found> listed = new ArrayList<>();
        for (Found each : found.stream()
                .sorted(Comparator.comparingDouble(one -> -Math.abs(one.peak.value())))
                .limit(most == 0 ? found.size() : most)
                .toList()) {
            numbers.putIfAbsent(each.peak.cluster(), numbers.size() + 1);
            String region = regions.stream()
                    .filter(roi -> Arrays.binarySearch(roi.voxels(), space.points[each.point]) >= 0)
                    .map(Roi::name)
                    .findFirst()
                    .orElse("");
            listed.add(new Found(
                    named(each.peak, numbers.getOrDefault(each.peak.cluster(), 0), region), each.point, each.where));
        }
        return listed;
    }
}
