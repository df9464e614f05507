package org.roishape.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.glm.internal.CanonicalHrf;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Smoothing;
import org.roishape.roi.Roi;
import org.roishape.roi.Spheres;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.Seeds;

/**
 * A simulated subject in a block experiment with faces and houses. Four planted ROIs respond more to faces, and show
 * the brief fast oscillation at each change of block that the coherence optimiser looks for. The noise is correlated
 * over time and space, and drifts.
 */
public final class SimulatedRun {
    /** The contrast that shows the planted ROIs. */
    public static final String CONTRAST = "face - house";

    private static final Grid GRID = new Grid(26, 26, 14, Affine.scaling(3, 3, 3, -37.5, -37.5, -19.5));
    private static final int VOLUMES = 176;
    private static final double TR = 2;
    private static final double BASELINE = 1000;
    private static final double NOISE = 10;
    private static final double NOISE_MEMORY = 0.3;
    private static final double NOISE_FWHM = 4;
    private static final double PEAK_ERROR_VOXELS = 2;
    private static final double BURST_PERIOD_VOLUMES = 3;

    private final long seed;
    private final double radius;
    private final double response;
    private final double burst;
    private final List<Roi> truth = new ArrayList<>();
    private final List<Spheres.Sphere> peaks = new ArrayList<>();

    private SimulatedRun(long seed, double radius, double response, double burst) {
        this.radius = radius;
        this.seed = seed;
        this.response = response;
        this.burst = burst;
        UniformRandomProvider random = Seeds.stream(seed, -1);
        for (int n = 0; n < 4; n++) {
            int[] peak = {n % 2 == 0 ? 6 : 19, n < 2 ? 6 : 19, 7};
            double[] away = UnitSphereSampler.of(random, 3).sample();
            double[] radii = random.doubles(3, 0.83 * radius, 1.17 * radius).toArray();
            int[] voxels = IntStream.range(0, GRID.size())
                    .filter(v -> {
                        int[] at = {GRID.i(v), GRID.j(v), GRID.k(v)};
                        return IntStream.range(0, 3)
                                        .mapToDouble(a -> (at[a] - peak[a] - PEAK_ERROR_VOXELS * away[a]) / radii[a])
                                        .map(share -> share * share)
                                        .sum()
                                <= 1;
                    })
                    .toArray();
            String name = (n % 2 == 0 ? "left_" : "right_") + (n < 2 ? "back" : "front");
            truth.add(Roi.of(name, n + 1, GRID, voxels));
            double[] world = GRID.affine().apply(peak[0], peak[1], peak[2]);
            peaks.add(new Spheres.Sphere(name, world[0], world[1], world[2], Spheres.DEFAULT_RADIUS));
        }
    }

    public static SimulatedRun of(long seed) {
        return new SimulatedRun(seed, 2.3, 2, 2);
    }

    /**
     * The same subject with other heights, in standard deviations of the noise; two zeros give pure noise.
     *
     * @param toFaces the haemodynamic response to faces; that to houses is a quarter of it
     * @param atTransitions the oscillation at each change of block
     */
    public SimulatedRun withSignal(double toFaces, double atTransitions) {
        return new SimulatedRun(seed, radius, toFaces, atTransitions);
    }

    /** The same subject with planted ROIs of about this radius in voxels, up to 3.5, in place of 2.3. */
    public SimulatedRun withRadius(double voxels) {
        return new SimulatedRun(seed, voxels, response, burst);
    }

    /** The same in every run. */
    public Events events() {
        return Events.of(IntStream.range(0, 9)
                .mapToObj(n -> new Event(n % 2 == 0 ? "face" : "house", 18 + 36 * n, 20, 1))
                .toList());
    }

    public List<Roi> truth() {
        return List.copyOf(truth);
    }

    /** The planted ROIs as labels from 1. */
    public Image truthImage() {
        double[] labels = new double[GRID.size()];
        truth.forEach(roi -> Arrays.stream(roi.voxels()).forEach(v -> labels[v] = roi.label()));
        return Image.of(GRID, labels);
    }

    /** A peak for each planted ROI, two voxels off its centre in a random direction. */
    public Table displacedPeaks() {
        return Columns.<Spheres.Sphere>of()
                .text("name", "The planted ROI", Spheres.Sphere::name)
                .number("x", "In mm", Spheres.Sphere::x)
                .number("y", "In mm", Spheres.Sphere::y)
                .number("z", "In mm", Spheres.Sphere::z)
                .table(peaks);
    }

    /** A run, numbered from 1, of whole numbers as a scanner gives. Runs differ only in their noise. */
    public Image bold(int run) {
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(Seeds.stream(seed, run));
        double[] signal = signal();
        double[] labels = truthImage().values();
        double[] drift = gaussian.samples(GRID.size()).toArray();
        double[] noise = new double[GRID.size()];
        List<double[]> volumes = new ArrayList<>();
        for (int t = 0; t < VOLUMES; t++) {
            double[] fresh =
                    Smoothing.gaussian(GRID, gaussian.samples(GRID.size()).toArray(), NOISE_FWHM);
            double spread = Math.sqrt(Arrays.stream(fresh).map(x -> x * x).sum() / fresh.length);
            double share = (t == 0 ? 1 : Math.sqrt(1 - NOISE_MEMORY * NOISE_MEMORY)) / spread;
            double[] values = new double[GRID.size()];
            for (int v = 0; v < values.length; v++) {
                noise[v] = NOISE_MEMORY * noise[v] + share * fresh[v];
                double change = noise[v] + drift[v] * t / VOLUMES + (labels[v] > 0 ? signal[t] : 0);
                values[v] = Math.rint(BASELINE + NOISE * change);
            }
            volumes.add(values);
        }
        return Image.of(GRID, volumes, Metadata.NONE.withRepetitionTime(TR).withIntent("", "Simulated BOLD run"));
    }

    private double[] signal() {
        List<Event> blocks = events().list().stream()
                .map(e ->
                        new Event("", e.onset(), e.duration(), e.condition().equals("face") ? response : response / 4))
                .toList();
        double[] signal = CanonicalHrf.response(blocks, VOLUMES, TR);
        for (Event block : blocks) {
            for (double change : new double[] {block.onset(), block.end()}) {
                for (int t = 0; t < VOLUMES; t++) {
                    double periods = (t + 0.5 - change / TR) / BURST_PERIOD_VOLUMES;
                    signal[t] += burst * Math.sin(2 * Math.PI * periods) * Math.exp(-2 * periods * periods);
                }
            }
        }
        return signal;
    }
}
