package org.roishape.glm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.roishape.image.Smoothing;
import org.roishape.image.VolumeSource;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * Fits every voxel of a run that is read volume by volume. If the voxels' sums do not fit the memory allowed, the run is
 * read again for the next share of them; no result depends on that.
 */
final class StreamedFit {
    private static final int VOXELS_PER_TASK = 1024;
    private static final int MOST_VOLUMES_HELD = 16;

    /** One contrast's results, by voxel. */
    record Test(double[] weights, double[] effect, double[] t, double[] z, float[] errors, float[] degrees) {}

    final List<Test> tests;
    /** Each voxel's mean over time; NaN outside the mask. */
    final double[] mean;

    final float[] rho;
    /** Voxels of the mask that are not finite in some volume. */
    final BitSet broken = new BitSet();

    private final VolumeSource bold;
    private final Basis basis;
    private final NoiseModel noise;
    private final Autocorrelation correction;
    private final double smoothing;
    private final BitSet mask;
    private final BitSet varying = new BitSet();
    private final double[] first;
    private final long bytes;

    /** @param contrasts as weights on the basis */
    StreamedFit(VolumeSource bold, BitSet mask, Basis basis, List<double[]> contrasts, Values settings, long bytes) {
        this.bold = bold;
        this.mask = mask;
        this.basis = basis;
        this.bytes = bytes;
        noise = GlmOptions.noise(settings);
        correction = new Autocorrelation(basis);
        smoothing = settings.get(GlmOptions.SMOOTHING);
        first = new double[bold.grid().size()];
        Arrays.fill(first, Double.NaN);
        tests = contrasts.stream()
                .map(weights -> new Test(
                        weights,
                        first.clone(),
                        first.clone(),
                        first.clone(),
                        new float[first.length],
                        new float[first.length]))
                .toList();
        tests.forEach(test -> Arrays.fill(test.errors, Float.NaN));
        mean = new double[first.length];
        rho = new float[first.length];
    }

    void run(Progress progress) {
        UnaryOperator<double[]> smoother = smoothing > 0 && bold instanceof SurfaceRun surface
                ? surface.smoother(smoothing, progress)
                : values -> Smoothing.gaussian(bold.grid(), values, smoothing);
        int perPass = (int) Math.max(1, Math.min(first.length, bytes / Sums.bytesPerVoxel(basis)));
        BitSet left = (BitSet) mask.clone();
        double done = 0;
        for (int pass = 0; !left.isEmpty(); pass++) {
            int[] voxels = left.stream().limit(perPass).toArray();
            double until = done + (1 - done) * voxels.length / left.cardinality();
            Progress part = progress.part(done, until);
            solve(gather(voxels, pass == 0, smoother, part.part(0, 0.9)), part.part(0.9, 1));
            left.clear(0, voxels[voxels.length - 1] + 1);
            left.and(varying);
            left.andNot(broken);
            done = until;
        }
    }

    private List<Sums> gather(int[] voxels, boolean survey, UnaryOperator<double[]> smoother, Progress progress) {
        List<Sums> parts = new ArrayList<>();
        for (int from = 0; from < voxels.length; from += VOXELS_PER_TASK) {
            parts.add(
                    new Sums(basis, Arrays.copyOfRange(voxels, from, Math.min(voxels.length, from + VOXELS_PER_TASK))));
        }
        double[][] held = new double[(int) Math.max(1, Math.min(MOST_VOLUMES_HELD, bytes / 32 / first.length))][];
        bold.forEachVolume(progress, (values, volume) -> {
            if (volume == 0) {
                mask.stream().forEach(v -> first[v] = values[v]);
            }
            int slot = volume % held.length;
            double[] change = volume < held.length ? new double[values.length] : held[slot];
            for (int v = 0; v < change.length; v++) {
                change[v] = values[v] - first[v];
            }
            held[slot] = change;
            if (survey) {
                survey(change);
            }
            if (slot == held.length - 1 || volume == bold.volumes() - 1) {
                add(held, slot + 1, volume - slot, parts, smoother, progress.silent());
            }
        });
        return parts;
    }

    private void survey(double[] change) {
        double share = 1.0 / bold.volumes();
        for (int v = 0; v < change.length; v++) {
            mean[v] += (first[v] + change[v]) * share;
            if (!Double.isFinite(change[v])) {
                if (mask.get(v)) {
                    broken.set(v);
                }
            } else if (change[v] != 0 && !varying.get(v)) {
                varying.set(v);
            }
        }
    }

    private void add(
            double[][] held,
            int count,
            int firstVolume,
            List<Sums> parts,
            UnaryOperator<double[]> smoother,
            Progress progress) {
        if (smoothing > 0) {
            // Changes are smoothed, not values, so that a voxel missing in one volume puts no spike in its neighbours.
            Parallel.forEach(
                    count, "Smoothing", progress, n -> smoother.apply(held[n]), (smooth, n) -> held[n] = smooth);
        }
        int tasks = Math.min(parts.size(), 8 * Parallel.threads());
        Parallel.map(tasks, "Fitting", progress, task -> {
            for (int p = task; p < parts.size(); p += tasks) {
                for (int n = 0; n < count; n++) {
                    parts.get(p).add(held[n], firstVolume + n);
                }
            }
            return task;
        });
    }

    private void solve(List<Sums> parts, Progress progress) {
        Parallel.map(parts.size(), "Fitting", progress, p -> {
            Sums sums = parts.get(p);
            for (int v = 0; v < sums.voxels.length; v++) {
                int voxel = sums.voxels[v];
                boolean usable = varying.get(voxel) && !broken.get(voxel);
                for (Test test : tests) {
                    VoxelFit fit =
                            usable ? VoxelFit.of(basis, test.weights, noise, correction, sums, v) : VoxelFit.NONE;
                    test.effect[voxel] = fit.effect();
                    test.t[voxel] = fit.t();
                    test.z[voxel] = ZScores.of(fit.t(), fit.degrees());
                    test.errors[voxel] = (float) fit.error();
                    test.degrees[voxel] = (float) fit.degrees();
                    rho[voxel] = (float) fit.rho();
                }
            }
            return p;
        });
    }
}
