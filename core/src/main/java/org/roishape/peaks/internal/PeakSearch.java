package org.roishape.peaks.internal;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.figure.SliceView;
import org.roishape.image.Clusters;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.image.internal.Background;
import org.roishape.peaks.Peak;
import org.roishape.roi.Atlas;
import org.roishape.shapespace.internal.FlatMap;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/**
 * The peaks and clusters of a map. Clusters are 26-connected, and voxels that are not finite belong to none. Ties are
 * settled in RAS order, so nothing depends on how the file stored its axes. Shape coordinates have no millimetres, so
 * there the distance between peaks is counted in grid steps.
 */
public final class PeakSearch {
    private static final int FIGURE_PEAKS = 3;

    private final Image map;
    private final Values settings;
    private final List<int[]> clusters;
    private final List<Peak> peaks;
    private final List<String> warnings;

    private record Cluster(int[] voxels, int[] maxima, double strongest, int sign) {}

    private record Candidate(int voxel, double strength, int cluster) {}

    private PeakSearch(Image map, Values settings, List<int[]> clusters, List<Peak> peaks, List<String> warnings) {
        this.map = map;
        this.settings = settings;
        this.clusters = clusters;
        this.peaks = List.copyOf(peaks);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Finds the peaks of a single volume, and names them from the atlas if there is one.
     *
     * @param everyCluster whether each cluster keeps its strongest peak, however near a stronger cluster is
     */
    public static PeakSearch search(
            Image map, Values settings, @Nullable Atlas atlas, boolean everyCluster, Progress progress) {
        if (map.volumes() > 1) {
            throw new InputException("The image has " + map.volumes()
                    + " volumes, but peaks are found in a single map. Choose one volume.");
        }
        Image ras = map.toRas();
        List<Cluster> clusters = new ArrayList<>();
        if (settings.get(PeakOptions.SIGN) != PeakSign.NEGATIVE) {
            clusters.addAll(clusters(ras, settings, 1, progress));
        }
        if (settings.get(PeakOptions.SIGN) != PeakSign.POSITIVE) {
            clusters.addAll(clusters(ras, settings, -1, progress));
        }
        clusters.sort(Comparator.comparingDouble(cluster -> -cluster.strongest()));
        List<Peak> peaks = new ArrayList<>();
        Spacing spacing = new Spacing(settings.get(PeakOptions.MIN_DISTANCE));
        BitSet listed = new BitSet();
        for (Candidate candidate : candidates(clusters, ras.values())) {
            progress.checkCancelled();
            int voxel = candidate.voxel();
            double[] at = ras.grid().world(voxel);
            double[] place = ShapeGrid.holds(map)
                    ? new double[] {
                        ras.grid().i(voxel), ras.grid().j(voxel), ras.grid().k(voxel)
                    }
                    : at;
            boolean room =
                    settings.get(PeakOptions.MAX_PEAKS) == 0 || peaks.size() < settings.get(PeakOptions.MAX_PEAKS);
            if (room && ((everyCluster && !listed.get(candidate.cluster())) || spacing.isFree(place))) {
                spacing.admit(place);
                listed.set(candidate.cluster());
                peaks.add(new Peak(
                        at[0],
                        at[1],
                        at[2],
                        ras.values()[voxel],
                        candidate.cluster() + 1,
                        clusters.get(candidate.cluster()).voxels().length,
                        region(map, atlas, at)));
            }
        }
        return new PeakSearch(
                map,
                settings,
                clusters.stream().map(Cluster::voxels).toList(),
                peaks,
                warnings(map, settings, atlas, peaks));
    }

    private static String region(Image map, @Nullable Atlas atlas, double[] at) {
        if (ShapeGrid.holds(map)) {
            return ShapeTag.region(map, at[0], at[1], at[2]);
        }
        return atlas == null ? "" : atlas.nameAt(at[0], at[1], at[2]).orElse("");
    }

    private static List<Cluster> clusters(Image ras, Values settings, int sign, Progress progress) {
        double[] values = ras.values();
        double threshold = settings.get(PeakOptions.THRESHOLD);
        BitSet above = new BitSet();
        for (int v = 0; v < values.length; v++) {
            if (sign * values[v] > threshold && Double.isFinite(values[v])) {
                above.set(v);
            }
        }
        LocalMaxima finder = new LocalMaxima(ras.grid(), values, sign);
        List<Cluster> clusters = new ArrayList<>();
        for (int[] voxels : Clusters.of(ras.grid(), above, Clusters.Connectivity.CORNERS)) {
            progress.checkCancelled();
            if (voxels.length >= settings.get(PeakOptions.MIN_CLUSTER_VOXELS)) {
                int[] maxima = finder.of(voxels);
                double strongest = Arrays.stream(maxima)
                        .mapToDouble(v -> sign * values[v])
                        .max()
                        .orElseThrow();
                clusters.add(new Cluster(voxels, maxima, strongest, sign));
            }
        }
        return clusters;
    }

    private static List<Candidate> candidates(List<Cluster> clusters, double[] values) {
        List<Candidate> candidates = new ArrayList<>();
        for (int c = 0; c < clusters.size(); c++) {
            for (int voxel : clusters.get(c).maxima()) {
                candidates.add(new Candidate(voxel, clusters.get(c).sign() * values[voxel], c));
            }
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.strength()));
        return candidates;
    }

    private static List<String> warnings(Image map, Values settings, @Nullable Atlas atlas, List<Peak> peaks) {
        List<String> warnings = new ArrayList<>(atlas == null ? List.of() : atlas.warnings());
        if (atlas != null && ShapeGrid.holds(map)) {
            warnings.add(WarningKind.CAUTION.of(
                    "The atlas was not used: peaks in shape coordinates are named by their part of the structure."));
        }
        long infinite = Arrays.stream(map.values()).filter(Double::isInfinite).count();
        if (infinite > 0) {
            warnings.add(
                    WarningKind.LOSS.of(
                            infinite
                                    + " voxels are infinite and were left out, so peaks beside them are not the true ones. Use a t-map if z overflowed."));
        }
        warnOfZeros(map, settings, peaks, warnings);
        if (peaks.isEmpty()) {
            DoubleSummaryStatistics range =
                    Arrays.stream(map.values()).filter(Double::isFinite).summaryStatistics();
            warnings.add(WarningKind.LOSS.of(
                    range.getCount() == 0
                            ? "There are no peaks: the map has no finite value."
                            : "There are no peaks: the map runs from " + Numbers.format(range.getMin(), 3) + " to "
                                    + Numbers.format(range.getMax(), 3) + ", and no cluster of "
                                    + settings.get(PeakOptions.MIN_CLUSTER_VOXELS)
                                    + " or more voxels passes the threshold of "
                                    + Numbers.format(settings.get(PeakOptions.THRESHOLD), 3) + "."));
        } else if (atlas != null
                && peaks.stream().allMatch(peak -> peak.region().isEmpty())) {
            warnings.add(WarningKind.DOUBT.of(
                    "No peak lies in a region of the atlas. Check that map and atlas are in the same space."));
        }
        return warnings;
    }

    private static void warnOfZeros(Image map, Values settings, List<Peak> peaks, List<String> warnings) {
        if (peaks.isEmpty() || !Background.isIn(map.values())) {
            return;
        }
        if (settings.get(PeakOptions.THRESHOLD) < 0) {
            warnings.add(WarningKind.DOUBT.of(
                    "The map's exact zeros pass the threshold, so its clusters may be wrong." + Background.ADVICE));
        } else if (bordersOnZeros(map, peaks.get(0))) {
            warnings.add(
                    WarningKind.CAUTION.of("The strongest peak borders on exact zeros. If the field of view ends there,"
                            + " its cluster is cut and the true peak may lie beyond."));
        }
    }

    /** Two in a row, since a lone zero can be a rounded measurement. */
    private static boolean bordersOnZeros(Image map, Peak peak) {
        Grid grid = map.grid();
        int voxel = grid.nearest(peak.x(), peak.y(), peak.z());
        return IntStream.range(0, 6)
                .anyMatch(side -> IntStream.of(1, 2).allMatch(steps -> {
                    int[] at = {grid.i(voxel), grid.j(voxel), grid.k(voxel)};
                    at[side / 2] += side % 2 == 0 ? steps : -steps;
                    return grid.contains(at[0], at[1], at[2]) && map.values()[grid.index(at[0], at[1], at[2])] == 0;
                }));
    }

    /** The strongest first. */
    public List<Peak> list() {
        return peaks;
    }

    /** With {@link Peak#COLUMNS}. */
    public Table table() {
        return Peak.COLUMNS.table(peaks);
    }

    /** Each cluster's number on the map's own grid, and 0 elsewhere. */
    public Image clusterImage() {
        Grid ras = map.grid().toRas();
        double[] numbers = new double[ras.size()];
        for (int c = 0; c < clusters.size(); c++) {
            for (int voxel : clusters.get(c)) {
                numbers[voxel] = c + 1;
            }
        }
        Image image = Resampling.nearest(Image.of(ras, numbers), map.grid())
                .with(map.metadata().spaceOnly());
        return ShapeGrid.holds(map) ? ShapeGrid.mark(image.with(map.metadata())) : image;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The map with its clusters outlined, in three planes through the tops of the strongest clusters. */
    public Figure figure() {
        if (ShapeGrid.holds(map)) {
            return FlatMap.draw(map, "Peaks", "value");
        }
        SliceView view = SliceView.of(map).withOutline(clusterImage(), Canvas.series(2));
        List<BufferedImage> rows = tops(peaks).stream()
                .limit(FIGURE_PEAKS)
                .map(peak -> view.threePlanes(peak.position()))
                .toList();
        if (rows.isEmpty()) {
            Grid ras = map.grid().toRas();
            double[] middle = ras.world(ras.index(ras.nx() / 2, ras.ny() / 2, ras.nz() / 2));
            return new Figure("Peaks", "The middle of the map, which has no peaks.", view.threePlanes(middle));
        }
        return new Figure(
                "Peaks",
                "Slices through the top of each of the strongest clusters, one cluster a row. Clusters are outlined in green.",
                Canvas.tile(rows, 1));
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        String threshold = Numbers.format(settings.get(PeakOptions.THRESHOLD), 4);
        String side =
                switch (settings.get(PeakOptions.SIGN)) {
                    case POSITIVE -> "above " + threshold;
                    case NEGATIVE -> "below -" + threshold;
                    case BOTH -> "above " + threshold + ", or below -" + threshold;
                };
        return "Clusters were 26-connected sets of " + settings.get(PeakOptions.MIN_CLUSTER_VOXELS)
                + " or more voxels with values "
                + side
                + ". Peaks were their local extremes, taken from the strongest down and kept if at least "
                + Numbers.format(settings.get(PeakOptions.MIN_DISTANCE), 4)
                + (ShapeGrid.holds(map) ? " grid steps" : " mm")
                + " from every peak already kept.";
    }

    Image map() {
        return map;
    }

    /** Of peaks that come strongest first, the first of each cluster. */
    public static List<Peak> tops(List<Peak> peaks) {
        Set<Integer> seen = new HashSet<>();
        return peaks.stream().filter(peak -> seen.add(peak.cluster())).toList();
    }
}
