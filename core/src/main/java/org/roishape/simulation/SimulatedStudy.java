package org.roishape.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.roi.LabelList;
import org.roishape.simulation.internal.ExampleOptions;
import org.roishape.simulation.internal.SmoothNoise;
import org.roishape.table.Columns;
import org.roishape.task.InputException;
import org.roishape.task.Seeds;
import org.roishape.task.internal.Values;

/**
 * Simulated z-maps of two groups or conditions, A and B, in four regions. In "reshaped", B's activation is drawn out by
 * moving the region's values among its voxels, so that no amplitude measure can see it. In "stronger", B's activation
 * is higher. The two "unchanged" regions do not differ.
 */
public final class SimulatedStudy {
    public static final int DEFAULT_SUBJECTS = 12;
    public static final double DEFAULT_STRETCH = ExampleOptions.DEFAULT_STRETCH;
    public static final Columns<Scan> COLUMNS = Columns.<Scan>of()
            .text("subject", "The simulated subject", Scan::subject)
            .text("group", "The simulated group or condition, A or B", Scan::group);

    private static final Grid GRID = new Grid(36, 40, 20, Affine.scaling(3, 3, 3, -52.5, -58.5, -28.5));
    private static final Metadata SIMULATED = Metadata.NONE.withIntent("", "simulated by RoiShape");
    private static final List<String> NAMES = List.of("reshaped", "stronger", "unchanged_left", "unchanged_right");
    private static final double[][] CENTRES = {{-26, 29, 0}, {26, 29, 0}, {-26, -29, 0}, {26, -29, 0}};
    private static final double REGION_RADIUS = 23;
    private static final double BLOB_SIGMA = 7;
    private static final double PEAK = 6;

    private final long seed;
    private final int subjects;
    private final boolean paired;
    private final double stretch;
    private final int[][] regions = new int[NAMES.size()][];

    /** One map's place in the study. */
    public record Scan(int number, String subject, String group) {}

    private SimulatedStudy(long seed, int subjects, boolean paired, double stretch) {
        this.seed = seed;
        this.subjects = subjects;
        this.paired = paired;
        this.stretch = stretch;
        Arrays.setAll(
                regions,
                r -> IntStream.range(0, GRID.size())
                        .filter(v -> MathArrays.distance(GRID.world(v), CENTRES[r]) <= REGION_RADIUS)
                        .toArray());
    }

    /**
     * A study whose maps are made when they are asked for.
     *
     * @param subjects in each group or, if paired, in all
     * @param stretch how many times longer B's activation is in the reshaped region; 1 for no change
     */
    public static SimulatedStudy of(long seed, int subjects, boolean paired, double stretch) {
        if (subjects < 2 || subjects > 100_000) {
            throw new InputException("A simulated study takes 2 to 100000 subjects, not " + subjects + ".");
        }
        double checked = Values.DEFAULTS.with(ExampleOptions.STRETCH, stretch).get(ExampleOptions.STRETCH);
        return new SimulatedStudy(seed, subjects, paired, checked);
    }

    /** Group A's scans, then B's. */
    public List<Scan> scans() {
        return IntStream.range(0, 2 * subjects)
                .mapToObj(n ->
                        new Scan(n, String.format(Locale.ROOT, "sim-%02d", subjectOf(n) + 1), n < subjects ? "A" : "B"))
                .toList();
    }

    /** The label image of the four regions. */
    public Image atlas() {
        double[] labels = new double[GRID.size()];
        for (int r = 0; r < regions.length; r++) {
            for (int voxel : regions[r]) {
                labels[voxel] = r + 1;
            }
        }
        return Image.of(GRID, labels).with(SIMULATED);
    }

    public LabelList labels() {
        return LabelList.of(Map.of(1, NAMES.get(0), 2, NAMES.get(1), 3, NAMES.get(2), 4, NAMES.get(3)));
    }

    /** A scan's z-map, in single precision as a file would hold it. */
    public Image map(Scan scan) {
        boolean inB = scan.number() >= subjects;
        double[] values = SmoothNoise.on(GRID, Seeds.stream(seed, 2L * scan.number()));
        UniformRandomProvider own = Seeds.stream(seed, 2L * subjectOf(scan.number()) + 1);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(own);
        for (int r = 0; r < regions.length; r++) {
            double[] centre =
                    Arrays.stream(CENTRES[r]).map(c -> c + 2 * normal.sample()).toArray();
            double peak = PEAK * Math.exp(0.12 * normal.sample()) * (inB && r == 1 ? 1.35 : 1);
            double angle = own.nextDouble(Math.PI);
            double[] round = field(values, regions[r], centre, peak, angle, 1);
            double[] result =
                    inB && r == 0 ? inOrderOf(field(values, regions[r], centre, peak, angle, stretch), round) : round;
            for (int n = 0; n < result.length; n++) {
                values[regions[r][n]] = result[n];
            }
        }
        Arrays.setAll(values, v -> (float) values[v]);
        return Image.of(GRID, values).with(SIMULATED);
    }

    private int subjectOf(int scan) {
        return paired ? scan % subjects : scan;
    }

    /** The noise plus a Gaussian blob, stretched at constant volume along a horizontal direction. */
    private static double[] field(
            double[] noise, int[] voxels, double[] centre, double peak, double angle, double stretch) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return IntStream.of(voxels)
                .mapToDouble(voxel -> {
                    double[] d = MathArrays.ebeSubtract(GRID.world(voxel), centre);
                    double along = d[0] * cos + d[1] * sin;
                    double across = d[0] * d[0] + d[1] * d[1] + d[2] * d[2] - along * along;
                    double squared = along * along / (stretch * stretch) + across * stretch;
                    return noise[voxel] + peak * Math.exp(-squared / (2 * BLOB_SIGMA * BLOB_SIGMA));
                })
                .toArray();
    }

    /** The values, rearranged to rise and fall as the pattern does. */
    private static double[] inOrderOf(double[] pattern, double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        List<Integer> order = IntStream.range(0, pattern.length)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> pattern[n]))
                .toList();
        double[] result = new double[values.length];
        for (int rank = 0; rank < sorted.length; rank++) {
            result[order.get(rank)] = sorted[rank];
        }
        return result;
    }
}
