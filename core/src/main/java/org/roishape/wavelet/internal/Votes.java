package org.roishape.wavelet.internal;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/**
 * The coherence of changing ROIs. For every voxel that it follows it keeps the whole-number count of interactions with
 * each ROI, so a change costs only the pairs of the voxels that moved.
 */
final class Votes {
    private static final int BATCH = 32;
    private static final int FREE = -1;

    private final Spectra spectra;
    private final int transitions;
    private final PairKernel kernel;
    private final Progress progress;
    /** Each held voxel's number in the kernel, or -1. */
    private final int[] numbers;
    /** By number in the kernel. */
    private final int[] owners;
    /** By ROI and number in the kernel. */
    private final int[][] hits;

    private int[][] rois;

    /** Starts with so many empty ROIs. */
    Votes(Spectra spectra, int[] transitions, int count, Progress progress) {
        this.spectra = spectra;
        this.transitions = transitions.length;
        this.progress = progress.silent();
        kernel = new PairKernel(transitions, spectra.scales());
        numbers = new int[spectra.series().size()];
        Arrays.fill(numbers, -1);
        owners = new int[numbers.length];
        Arrays.fill(owners, FREE);
        hits = new int[count][0];
        rois = new int[count][0];
    }

    /** Makes the votes of these usable voxels available. */
    void follow(IntStream voxels) {
        int[] fresh = voxels.filter(v -> number(v) < 0).distinct().toArray();
        if (fresh.length == 0) {
            return;
        }
        int from = kernel.size();
        kernel.reserve(fresh.length);
        Parallel.forEach(
                batches(fresh),
                "Transforming",
                progress,
                b -> Arrays.stream(batch(fresh, b))
                        .mapToObj(v -> kernel.levels(spectra.power(v)))
                        .toArray(int[][]::new),
                (levels, b) -> kernel.add(levels));
        for (int n = 0; n < fresh.length; n++) {
            numbers[spectra.series().slot(fresh[n])] = from + n;
        }
        Arrays.setAll(hits, roi -> Arrays.copyOf(hits[roi], kernel.size()));
        int[] members = IntStream.range(0, from).filter(n -> owners[n] != FREE).toArray();
        if (members.length > 0) {
            forEachRow(IntStream.range(from, kernel.size()).toArray(), (counts, number) -> {
                for (int member : members) {
                    hits[owners[member]][number] += counts[member];
                }
            });
        }
    }

    /** Changes to these disjoint ROIs. */
    void set(int[][] next) {
        follow(Arrays.stream(next).flatMapToInt(Arrays::stream));
        int[] wanted = new int[kernel.size()];
        Arrays.fill(wanted, FREE);
        for (int roi = 0; roi < next.length; roi++) {
            for (int voxel : next[roi]) {
                wanted[number(voxel)] = roi;
            }
        }
        int[] moved = IntStream.range(0, wanted.length)
                .filter(n -> wanted[n] != owners[n])
                .toArray();
        forEachRow(moved, (counts, number) -> {
            credit(owners[number], -1, counts);
            credit(wanted[number], 1, counts);
            owners[number] = wanted[number];
        });
        rois = next;
    }

    private void credit(int roi, int sign, int[] counts) {
        if (roi != FREE) {
            int[] sums = hits[roi];
            for (int n = 0; n < counts.length; n++) {
                sums[n] += sign * counts[n];
            }
        }
    }

    private void forEachRow(int[] some, ObjIntConsumer<int[]> sink) {
        Parallel.forEach(batches(some), "Comparing voxels", progress, b -> kernel.counts(batch(some, b)), (rows, b) -> {
            for (int n = 0; n < rows.length; n++) {
                sink.accept(rows[n], some[b * BATCH + n]);
            }
        });
    }

    private static int batches(int[] all) {
        return (all.length + BATCH - 1) / BATCH;
    }

    private static int[] batch(int[] all, int b) {
        return Arrays.copyOfRange(all, b * BATCH, Math.min(all.length, (b + 1) * BATCH));
    }

    private int number(int voxel) {
        return numbers[spectra.series().slot(voxel)];
    }

    /** A followed voxel's mean coherence with the ROIs other than this one. */
    double vote(int voxel, int roi) {
        int number = number(voxel);
        double sum = 0;
        for (int other = 0; other < rois.length; other++) {
            sum += other == roi ? 0 : (double) hits[other][number] / rois[other].length;
        }
        return sum / (rois.length - 1) / transitions;
    }

    /** The ROIs and their coherence as they are now. */
    NetworkState state() {
        double[][] pairs = new double[rois.length][rois.length];
        double[][] votes = new double[rois.length][];
        for (int roi = 0; roi < rois.length; roi++) {
            int own = roi;
            votes[roi] = Arrays.stream(rois[roi]).mapToDouble(v -> vote(v, own)).toArray();
            int[] members = Arrays.stream(rois[roi]).map(this::number).toArray();
            for (int other = 0; other < rois.length; other++) {
                long sum = 0;
                for (int member : members) {
                    sum += hits[other][member];
                }
                pairs[roi][other] =
                        other == roi ? Double.NaN : sum / ((double) members.length * rois[other].length * transitions);
            }
        }
        return new NetworkState(rois, votes, pairs);
    }
}
