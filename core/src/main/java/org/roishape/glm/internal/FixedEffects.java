package org.roishape.glm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Resampling;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Statistic;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.report.internal.Host;
import org.roishape.task.InputException;

/**
 * Combines one contrast over runs, weighting each by the inverse of its variance. The weights are themselves estimates,
 * so with shares s and degrees of freedom d, the variance is raised by 4 Σ s(1 − s)/d of itself, and t has 1 / Σ s²/d
 * degrees of freedom. Only sums are kept, so memory does not grow with the runs.
 */
public final class FixedEffects {
    /** One run's estimates with their standard errors, by voxel. */
    public record Run(Image effect, float[] errors, float[] degrees, double[] mean) {
        /** The mean over time and over the fitted voxels. */
        public double meanSignal() {
            return means().average().orElseThrow();
        }

        /** False for a run whose mean was removed, in which about half the voxels lie below 0. */
        public boolean hasBaseline() {
            return meanSignal() > 0 && means().filter(value -> value <= 0).count() < means().count() / 4.0;
        }

        private DoubleStream means() {
            return IntStream.range(0, errors.length)
                    .filter(v -> Float.isFinite(errors[v]))
                    .mapToDouble(v -> mean[v]);
        }
    }

    /** The combined maps, which are NaN wherever any run is. */
    public record Maps(
            Image t,
            Image effect,
            Image z,
            int runs,
            double degrees,
            int voxels,
            double highest,
            @Nullable PointLayout layout) {
        /** Stores t, effect and z, and returns what stands for them, in that order. */
        public List<Object> store(Host host, String prefix) {
            return store(host, prefix, layout, t, effect, z);
        }

        static List<Object> store(
                Host host, String prefix, @Nullable PointLayout layout, Image t, Image effect, Image z) {
            return List.of(
                    host.store(prefix + "t", SurfaceImage.of(layout, t)),
                    host.store(prefix + "effect", SurfaceImage.of(layout, effect)),
                    host.store(prefix + "z", SurfaceImage.of(layout, z)));
        }
    }

    private final Grid grid;
    private final @Nullable PointLayout layout;
    private final Metadata space;
    private final double[] weights;
    private final double[] weightedEffects;
    private final double[] weightsOverDegrees;
    private final double[] squaresOverDegrees;
    private int runs;

    /** Starts empty, on this image's grid. */
    public FixedEffects(Image like) {
        this(like, null);
    }

    /** @param layout of surface runs, or null */
    FixedEffects(Image like, @Nullable PointLayout layout) {
        this.layout = layout;
        grid = like.grid();
        space = like.metadata().spaceOnly();
        weights = new double[grid.size()];
        weightedEffects = new double[grid.size()];
        weightsOverDegrees = new double[grid.size()];
        squaresOverDegrees = new double[grid.size()];
    }

    /** Whether a run with these voxels or points can be added. */
    boolean takes(VolumeSource run) {
        return Objects.equals(layout, SurfaceRun.layoutOf(run)) && grid.hasSameVoxels(run.grid());
    }

    /** Adds a run, with its units multiplied by the scale. */
    public void add(Run run, double scale) {
        Grid own = run.effect.grid();
        double[] places = Resampling.nearest(
                        Image.of(
                                own,
                                IntStream.range(0, own.size()).asDoubleStream().toArray()),
                        grid)
                .values();
        double[] effects = run.effect.values();
        for (int v = 0; v < places.length; v++) {
            int at = (int) places[v];
            double error = scale * run.errors[at];
            double weight = 1 / (error * error);
            weights[v] += weight;
            weightedEffects[v] += weight * scale * effects[at];
            weightsOverDegrees[v] += weight / run.degrees[at];
            squaresOverDegrees[v] += weight * weight / run.degrees[at];
        }
        runs++;
    }

    /** The result so far, with the contrast named in the maps' headers. */
    public Maps maps(String contrast) {
        double[] effect = new double[grid.size()];
        double[] t = new double[grid.size()];
        double[] z = new double[grid.size()];
        double[] degrees = new double[grid.size()];
        for (int v = 0; v < t.length; v++) {
            double total = weights[v];
            degrees[v] = total * total / squaresOverDegrees[v];
            double widening = 1 + 4 * (weightsOverDegrees[v] / total - 1 / degrees[v]);
            effect[v] = weightedEffects[v] / total;
            t[v] = effect[v] / Math.sqrt(widening / total);
            z[v] = ZScores.of(t[v], degrees[v]);
        }
        double[] known =
                Arrays.stream(degrees).filter(Double::isFinite).sorted().toArray();
        if (known.length == 0) {
            throw new InputException("No voxel has a result in every run. Check that the runs' masks overlap.");
        }
        double median = known[known.length / 2];
        return new Maps(
                map(t, "t of " + contrast).as(Statistic.t(median)),
                map(effect, "effect of " + contrast).as(Statistic.ESTIMATE),
                map(z, "z of " + contrast).as(Statistic.Z),
                runs,
                median,
                known.length,
                Arrays.stream(z).filter(Double::isFinite).max().orElseThrow(),
                layout);
    }

    private Image map(double[] values, String description) {
        return Image.of(grid, values).with(space.withIntent(space.intentName(), description));
    }
}
