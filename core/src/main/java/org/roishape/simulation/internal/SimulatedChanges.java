package org.roishape.simulation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
import org.roishape.task.Seeds;

/** Simulated z-maps of two groups, A and B, with one blob in each region. A region's name says how B's differs. */
public final class SimulatedChanges {
    private static final Grid GRID = new Grid(54, 38, 20, Affine.scaling(3, 3, 3, -79.5, -55.5, -28.5));
    private static final Metadata SIMULATED = Metadata.NONE.withIntent("", "simulated by RoiShape");
    private static final double RADIUS = 25;
    private static final double SIGMA = 6;
    private static final double PEAK = 6;
    private static final double JITTER_MM = 1.5;

    /** @param heightInA with B's as 1 */
    private record Change(
            String name, double x, double y, double heightInA, double shift, double stretch, double noise) {}

    private static final List<Change> CHANGES = List.of(
            new Change("switched_on", -54, 28, 0, 0, 1, 1),
            new Change("stronger", 0, 28, 0.5, 0, 1, 1),
            new Change("moved", 54, 28, 1, 6, 1, 1),
            new Change("longer", -54, -28, 1, 0, 1.6, 1),
            new Change("noisier", 0, -28, 1, 0, 1, 2),
            new Change("unchanged", 54, -28, 1, 0, 1, 1));

    private static final List<int[]> VOXELS = CHANGES.stream()
            .map(change -> IntStream.range(0, GRID.size())
                    .filter(v -> MathArrays.distance(GRID.world(v), new double[] {change.x, change.y, 0}) <= RADIUS)
                    .toArray())
            .toList();

    private SimulatedChanges() {}

    public static Image atlas() {
        double[] labels = new double[GRID.size()];
        for (int r = 0; r < CHANGES.size(); r++) {
            for (int voxel : VOXELS.get(r)) {
                labels[voxel] = r + 1;
            }
        }
        return Image.of(GRID, labels).with(SIMULATED);
    }

    public static LabelList labels() {
        Map<Integer, String> names = IntStream.range(0, CHANGES.size())
                .boxed()
                .collect(Collectors.toMap(r -> r + 1, r -> CHANGES.get(r).name));
        return LabelList.of(names);
    }

    /** In single precision, as a file would hold it. */
    public static Image map(long seed, int subject, boolean inB) {
        UniformRandomProvider random = Seeds.stream(seed, subject);
        double[] values = SmoothNoise.on(GRID, random);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        for (int r = 0; r < CHANGES.size(); r++) {
            Change change = CHANGES.get(r);
            double[] centre = {change.x, change.y + (inB ? 0.5 : -0.5) * change.shift, 0};
            Arrays.setAll(centre, axis -> centre[axis] + JITTER_MM * normal.sample());
            double peak = PEAK * Math.exp(0.12 * normal.sample()) * (inB ? 1 : change.heightInA);
            double stretch = inB ? change.stretch : 1;
            for (int voxel : VOXELS.get(r)) {
                double[] d = MathArrays.ebeSubtract(GRID.world(voxel), centre);
                double squared = d[0] * d[0] / (stretch * stretch) + (d[1] * d[1] + d[2] * d[2]) * stretch;
                values[voxel] =
                        values[voxel] * (inB ? change.noise : 1) + peak * Math.exp(-squared / (2 * SIGMA * SIGMA));
            }
        }
        Arrays.setAll(values, v -> (float) values[v]);
        return Image.of(GRID, values).with(SIMULATED);
    }
}
