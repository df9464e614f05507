package org.roishape.wavelet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiFile;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.Progress;
import org.roishape.testing.Shared;
import org.roishape.wavelet.OptimisedNetwork;
import org.roishape.wavelet.OptimisedRoi;
import org.roishape.wavelet.RoiOptimiser;
import org.roishape.wavelet.StartingRois;

class CoherenceTest {
    @Test
    void significanceMatchesGrinstedsToolbox() {
        Table series = TableReader.read(Shared.file("expected/xwt_series.tsv"));
        Table expected = TableReader.readLoose(Shared.file("expected/xwt_significance.tsv"));
        assertThat(expected.size()).isEqualTo(37);
        Morlet morlet = new Morlet(series.size(), expected.size());
        float[][][] power = IntStream.range(0, 2)
                .mapToObj(c -> morlet.power(IntStream.range(0, series.size())
                        .mapToDouble(n -> series.number(n, c))
                        .toArray()))
                .toArray(float[][][]::new);
        for (int j = 0; j < expected.size(); j++) {
            for (int n = 0; n < series.size(); n++) {
                assertThat(Math.sqrt((double) power[0][j][n] * power[1][j][n]))
                        .isCloseTo(expected.number(j, n), withinPercentage(1e-4));
            }
        }
    }

    @Test
    void coherenceOfTheRealRunsMatchesNumPy() {
        Table expected = TableReader.read(Shared.file("expected/coherence.tsv"));
        Image labels =
                NiftiFile.open(Shared.file("data/haxby/rois_1slice.nii.gz")).readMap();
        StartingRois discs = StartingRois.of(Atlas.of("discs", labels, LabelList.NONE));
        for (int row = 0; row < 4; row++) {
            Path bold = Shared.file("data/haxby/run-" + (row + 1) + "/bold_1slice.nii.gz");
            TaskRun run = TaskRun.of(NiftiFile.open(bold), Events.read(bold.resolveSibling("bold_events.tsv")));
            OptimisedNetwork network = RoiOptimiser.optimise(run, discs, null, null, Runs.QUICK, Progress.NONE);
            assertThat(Runs.number(network, "transitions")).isEqualTo(expected.number(row, 1));
            assertThat(Runs.number(network, "coherence_before")).isCloseTo(expected.number(row, 2), within(1e-11));
            assertThat(OptimisedNetwork.COLUMNS.values(network).get(7)).isEqualTo(true);
        }
    }

    @Property(tries = 25, seed = "11")
    void thePairKernelEqualsATransformOfEachPair(
            @ForAll @IntRange(min = 20, max = 150) int length,
            @ForAll @IntRange(min = 1, max = 20) int scales,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[][] series = new double[6][length];
        for (double[] one : series) {
            double memory = 1.6 * random.nextDouble() - 0.7;
            Arrays.setAll(one, n -> (n == 0 ? 0 : memory * one[n - 1]) + Math.pow(random.nextGaussian(), 3));
        }
        int[] transitions = random.ints(30, 0, length - 1).toArray();
        Morlet morlet = new Morlet(length, scales);
        PairKernel kernel = new PairKernel(transitions, scales);
        kernel.reserve(series.length);
        kernel.add(Arrays.stream(series).map(morlet::power).map(kernel::levels).toArray(int[][]::new));
        int[][] counts = kernel.counts(IntStream.range(0, series.length).toArray());
        for (int x = 0; x < series.length; x++) {
            for (int y = 0; y <= x; y++) {
                boolean[] any = interactions(series[x], series[y], scales);
                long plain = Arrays.stream(transitions)
                        .filter(n -> any[n] && any[n + 1])
                        .count();
                assertThat(counts[x][y]).isEqualTo(counts[y][x]).isEqualTo((int) plain);
            }
        }
    }

    /** The textbook route, sharing no code with the kernel: complex cross spectra, tested one by one. */
    private static boolean[] interactions(double[] x, double[] y, int scales) {
        boolean[] any = new boolean[x.length];
        for (int j = 0; j < scales; j++) {
            double scale = 2 * Math.pow(2, j / 12.0);
            double period = 4 * Math.PI * scale / (6 + Math.sqrt(38));
            Complex[] one = transform(x, scale);
            Complex[] other = transform(y, scale);
            double level = Math.sqrt(background(x, period) * background(y, period)) * 3.9999 / 2;
            for (int n = 0; n < x.length; n++) {
                any[n] |= scale * Math.sqrt(2) <= Math.min(n, x.length - 1 - n)
                        && one[n].multiply(other[n].conjugate()).abs() > level;
            }
        }
        return any;
    }

    private static Complex[] transform(double[] series, double scale) {
        int size = (int) Math.pow(2, Math.floor(Math.log(series.length) / Math.log(2) + 0.4999) + 1);
        FastFourierTransformer fft = new FastFourierTransformer(DftNormalization.STANDARD);
        Complex[] spectrum = fft.transform(Arrays.copyOf(centred(series), size), TransformType.FORWARD);
        for (int f = 0; f < size; f++) {
            double wavelet = Math.sqrt(2 * Math.PI * scale / Math.sqrt(Math.PI))
                    * Math.exp(-Math.pow(scale * 2 * Math.PI * f / size - 6, 2) / 2);
            spectrum[f] = spectrum[f].multiply(f > 0 && f <= size / 2 ? wavelet : 0);
        }
        return fft.transform(spectrum, TransformType.INVERSE);
    }

    private static double background(double[] series, double period) {
        double[] x = centred(series);
        double lagged =
                IntStream.range(1, x.length).mapToDouble(n -> x[n] * x[n - 1]).sum();
        double g = lagged / (x.length - 1) / StatUtils.populationVariance(x);
        Complex filter =
                Complex.ONE.subtract(new Complex(0, -2 * Math.PI / period).exp().multiply(g));
        return StatUtils.variance(x) * (1 - g * g) / Math.pow(filter.abs(), 2);
    }

    private static double[] centred(double[] series) {
        double mean = StatUtils.mean(series);
        return Arrays.stream(series).map(value -> value - mean).toArray();
    }

    @Test
    void votesKeptUpOverManyRoundsEqualThoseMeasuredAfresh() {
        Image bold = Runs.noise(14, 9, 8, 64, 2);
        OptimisedNetwork moved = Runs.optimise(bold, Runs.peaks(3, 4, 4, 7, 4, 4, 11, 4, 4), Runs.QUICK);
        StartingRois ends =
                StartingRois.of(moved.rois().stream().map(OptimisedRoi::after).toList());
        OptimisedNetwork fresh = Runs.optimise(bold, ends, Runs.QUICK.withMaxRounds(0));
        assertThat(Runs.number(moved, "iterations")).isGreaterThan(3);
        assertThat(Arrays.equals(fresh.voteImage().values(), moved.voteImage().values()))
                .isTrue();
        assertThat(Runs.number(fresh, "coherence_before")).isEqualTo(Runs.number(moved, "coherence_after"));
    }

    @Property(tries = 30, seed = "2")
    void theFirstComponentsShareEqualsThatOfAFullDecomposition(
            @ForAll @IntRange(min = 1, max = 90) int voxels,
            @ForAll @IntRange(min = 20, max = 90) int length,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[][] series = new double[voxels][];
        Arrays.setAll(series, v -> centred(random.doubles(length).toArray()));
        double[] singular = new SingularValueDecomposition(MatrixUtils.createRealMatrix(series)).getSingularValues();
        assertThat(Signals.firstComponentShare(series))
                .isCloseTo(singular[0] * singular[0] / StatUtils.sumSq(singular), within(1e-7));
    }
}
