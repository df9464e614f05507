package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** One optimisation: rounds of growing and trimming all ROIs at once, until nothing changes. */
final class Search {
    /** A neighbour joins above this keep weight, which is 1 less the probability of removal. */
    private static final double JOIN = 0.7;
    /** A surface voxel leaves below this one. */
    private static final double LEAVE = 0.3;
    /** Votes at or above this quantile of the ROI's own are normalised to 1. */
    private static final double TOP = 0.9;

    /** @param history the network's coherence at the start and after each round */
    record Outcome(NetworkState before, NetworkState after, List<Double> history, boolean converged) {
        double gain() {
            return after.gainOver(before);
        }
    }

    private final Shapes shapes;
    private final HeldSeries series;
    private final Values settings;
    private final Votes votes;
    private final double[][] origins;
    private final Progress progress;
    /** Voxels that went in and out in a cycle, and may not join again. */
    private final BitSet barred = new BitSet();

    private final BitSet taken = new BitSet();
    private int[][] rois;

    Search(Shapes shapes, Spectra spectra, int[] transitions, Start start, Values settings, Progress progress) {
        this.shapes = shapes;
        this.settings = settings;
        this.progress = progress;
        series = spectra.series();
        origins = start.origins();
        rois = start.rois();
        votes = new Votes(spectra, transitions, rois.length, progress);
    }

    /** How far from its origin, in voxels, the movement penalty lets a voxel join. */
    static double reach(Values settings) {
        return settings.get(XwtOptions.MOVEMENT_WIDTH) * Math.sqrt(-2 * Math.log(JOIN));
    }

    /** How far from an unmoved ROI's centre, in voxels, the two penalties let even the best voxel stay. */
    static double radiusKept(Values settings) {
        return Math.sqrt(-2 * Math.log(LEAVE))
                / Math.hypot(1 / settings.get(XwtOptions.SIZE_WIDTH), 1 / settings.get(XwtOptions.MOVEMENT_WIDTH));
    }

    Outcome run() {
        moveTo(rois);
        NetworkState before = votes.state();
        NetworkState state = before;
        List<Double> history = new ArrayList<>(List.of(before.coherence()));
        List<int[][]> visited = new ArrayList<>();
        boolean stable = false;
        for (int round = 1; round <= settings.get(XwtOptions.MAX_ROUNDS) && !stable; round++) {
            progress.update(1 - Math.pow(0.8, round), "Optimising ROIs");
            visited.add(rois);
            moveTo(grown());
            moveTo(trimmed());
            state = votes.state();
            history.add(state.coherence());
            int earlier = IntStream.range(0, visited.size())
                    .filter(n -> Arrays.deepEquals(visited.get(n), rois))
                    .max()
                    .orElse(-1);
            stable = earlier == visited.size() - 1;
            if (earlier >= 0 && !stable) {
                barWaverers(visited.subList(earlier, visited.size()));
                visited.clear();
            }
        }
        return new Outcome(before, state, history, stable);
    }

    private void barWaverers(List<int[][]> cycle) {
        for (int[][] state : cycle) {
            for (int roi = 0; roi < state.length; roi++) {
                int own = roi;
                Arrays.stream(state[roi])
                        .filter(voxel -> !cycle.stream().allMatch(other -> Shapes.holds(other[own], voxel)))
                        .forEach(barred::set);
            }
        }
    }

    private void moveTo(int[][] next) {
        rois = next;
        taken.clear();
        Arrays.stream(next).flatMapToInt(Arrays::stream).forEach(taken::set);
        votes.follow(IntStream.range(0, next.length).flatMap(roi -> Arrays.stream(surroundings(roi))));
        votes.set(next);
    }

    /** An ROI's voxels and their usable neighbours. */
    private int[] surroundings(int roi) {
        return IntStream.concat(
                        Arrays.stream(rois[roi]),
                        Arrays.stream(shapes.border(rois[roi])).filter(series::isUsable))
                .toArray();
    }

    private int[][] grown() {
        record Claim(int roi, double weight) {}
        Map<Integer, Claim> claims = new HashMap<>();
        for (int roi = 0; roi < rois.length; roi++) {
            IntToDoubleFunction weight = keepWeight(roi);
            for (int voxel : surroundings(roi)) {
                Claim claim = new Claim(roi, taken.get(voxel) || barred.get(voxel) ? 0 : weight.applyAsDouble(voxel));
                if (claim.weight() > JOIN) {
                    claims.merge(voxel, claim, (one, other) -> other.weight() > one.weight() ? other : one);
                }
            }
        }
        claims.keySet().forEach(taken::set);
        int[][] next = rois.clone();
        for (int roi = 0; roi < rois.length; roi++) {
            int own = roi;
            IntStream joining = claims.entrySet().stream()
                    .filter(claim -> claim.getValue().roi() == own)
                    .mapToInt(Map.Entry::getKey);
            int[] wider =
                    IntStream.concat(Arrays.stream(rois[roi]), joining).sorted().toArray();
            if (wider.length > rois[roi].length) {
                next[roi] = shapes.withoutHoles(wider, voxel -> series.isUsable(voxel) && !taken.get(voxel));
                Arrays.stream(next[roi]).forEach(taken::set);
            }
        }
        return next;
    }

    private int[][] trimmed() {
        int[][] next = rois.clone();
        for (int roi = 0; roi < rois.length; roi++) {
            int[] voxels = rois[roi];
            IntToDoubleFunction weight = keepWeight(roi);
            double least = Math.min(
                    LEAVE, Arrays.stream(voxels).mapToDouble(weight).max().orElseThrow());
            int[] kept = Arrays.stream(voxels)
                    .filter(voxel -> weight.applyAsDouble(voxel) >= least || !shapes.isOnSurface(voxels, voxel))
                    .toArray();
            if (kept.length < voxels.length) {
                next[roi] = shapes.heaviestPiece(kept, weight);
            }
        }
        return next;
    }

    /**
     * The product of three Gaussians: in how far a voxel's vote falls short of the ROI's top, in its distance from the
     * ROI's centre, and in its distance from the origin. The first takes its width from the ROI and its neighbours
     * together, since the spread within the ROI shrinks with every voxel dropped and would wear it down to nothing.
     */
    private IntToDoubleFunction keepWeight(int roi) {
        IntToDoubleFunction vote = voxel -> votes.vote(voxel, roi);
        double[] around = Arrays.stream(surroundings(roi)).mapToDouble(vote).toArray();
        double mean = Arrays.stream(around).sum() / around.length;
        double variance =
                Arrays.stream(around).map(v -> (v - mean) * (v - mean)).sum() / around.length;
        double[] own = Arrays.stream(around, 0, rois[roi].length).sorted().toArray();
        double top = own[(int) (TOP * (own.length - 1))];
        double width = Math.max(1e-9, settings.get(XwtOptions.VOTE_WIDTH) * Math.sqrt(variance));
        double[] centre = shapes.centre(rois[roi], own[own.length - 1] > 0 ? vote : voxel -> 1);
        double sizeWidth = settings.get(XwtOptions.SIZE_WIDTH);
        double movementWidth = settings.get(XwtOptions.MOVEMENT_WIDTH);
        return voxel -> {
            double shortfall = Math.max(0, top - vote.applyAsDouble(voxel)) / width;
            double size = shapes.squaredDistance(voxel, centre) / (sizeWidth * sizeWidth);
            double movement = shapes.squaredDistance(voxel, origins[roi]) / (movementWidth * movementWidth);
            return Math.exp(-(shortfall * shortfall + size + movement) / 2);
        };
    }
}
