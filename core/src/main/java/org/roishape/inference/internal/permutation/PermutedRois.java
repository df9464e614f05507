package org.roishape.inference.internal.permutation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roishape.inference.internal.Exceedances;
import org.roishape.inference.internal.FamilyWise;
import org.roishape.inference.internal.ResampledTests;
import org.roishape.inference.internal.ResampledTests.Scored;
import org.roishape.inference.internal.TestOptions;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** The permutation scheme: subjects are relabelled jointly in all ROIs. One with few labellings also tries all its own. */
final class PermutedRois {
    private final List<PreparedRoi> members;
    private final Values settings;
    private final int[][] present;
    private final Relabellings joint;

    /** An ROI's statistic, and the labellings that its p was counted from. */
    record Observed(double statistic, int tried, boolean exact) {}

    PermutedRois(List<PreparedRoi> members, TestLayout layout, Values settings, Progress progress) {
        this.members = members;
        this.settings = settings;
        // Subjects that no test uses are not relabelled, so the rest are numbered anew.
        int[][] units = members.stream()
                .map(member -> IntStream.range(0, member.separation == null ? 0 : member.sample.units())
                        .map(n -> layout.unitOfRow[member.sample.rows()[n]])
                        .toArray())
                .toArray(int[][]::new);
        BitSet used = new BitSet();
        BitSet usedInA = new BitSet();
        for (int m = 0; m < units.length; m++) {
            for (int n = 0; n < units[m].length; n++) {
                used.set(units[m][n]);
                usedInA.set(units[m][n], n < members.get(m).sample.sizeA());
            }
        }
        int[] all = used.stream().toArray();
        present = Arrays.stream(units)
                .map(own -> IntStream.of(own)
                        .map(unit -> Arrays.binarySearch(all, unit))
                        .toArray())
                .toArray(int[][]::new);
        int sizeA = usedInA.cardinality();
        boolean subsets = !layout.design.paired()
                && Arrays.stream(units).anyMatch(own -> own.length > 0 && own.length < all.length);
        boolean jointIsExact =
                !subsets && Relabellings.possible(all.length, sizeA) <= settings.get(TestOptions.PERMUTATIONS);
        joint = jointIsExact
                ? Relabellings.all(all.length, sizeA)
                : Relabellings.random(all.length, sizeA, subsets, settings, progress);
    }

    ResampledTests<Observed> test(Progress progress) {
        Progress silent = progress.silent();
        ThreadLocal<double[]> room = ThreadLocal.withInitial(() -> new double[joint.count()]);
        try {
            return new ResampledTests<>(
                    members.size(),
                    joint.count(),
                    m -> scored(m, room.get(), silent),
                    EnumSet.of(FamilyWise.MIN_P),
                    progress);
        } finally {
            room.remove();
        }
    }

    private Scored<Observed> scored(int m, double[] room, Progress progress) {
        if (members.get(m).separation == null) {
            return Scored.untested(new Observed(Double.NaN, 0, false));
        }
        double[] shared = jointScores(m, room, progress);
        double[] own = isExact(m) ? ownScores(m, progress) : shared;
        Observed observed =
                new Observed(separation(m).statistic(own[0]), own.length - (isExact(m) ? 0 : 1), isExact(m));
        return new Scored<>(
                observed,
                shared,
                UnaryOperator.identity(),
                isExact(m) ? (double) Exceedances.size(own) / own.length : Double.NaN);
    }

    /** The statistics from which an ROI's p-value was counted, the observed one first. */
    double[] nullDistribution(int m, Progress progress) {
        double[] scores = isExact(m) ? ownScores(m, progress) : jointScores(m, new double[joint.count()], progress);
        Separation separation = separation(m);
        Arrays.setAll(scores, n -> separation.statistic(scores[n]));
        return scores;
    }

    private boolean isExact(int m) {
        return members.get(m).possible() <= settings.get(TestOptions.PERMUTATIONS);
    }

    private double[] ownScores(int m, Progress progress) {
        Sample sample = members.get(m).sample;
        Relabellings all = Relabellings.all(sample.units(), sample.sizeA());
        return all.scores(
                separation(m), IntStream.range(0, sample.units()).toArray(), new double[all.count()], progress);
    }

    private double[] jointScores(int m, double[] room, Progress progress) {
        return joint.scores(separation(m), present[m], room, progress);
    }

    private Separation separation(int m) {
        return Objects.requireNonNull(members.get(m).separation);
    }
}
