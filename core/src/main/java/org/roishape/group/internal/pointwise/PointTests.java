package org.roishape.group.internal.pointwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roishape.task.Progress;

/**
 * The engine for tests of points: voxels, vertices or any others with a {@link Neighbourhood}. Family-wise p-values come
 * from the resampled maximum of the statistic (Nichols and Holmes 2002, Hum. Brain Mapp. 15:1), of cluster mass (Bullmore
 * et al. 1999, IEEE Trans. Med. Imaging 18:32) and of threshold-free cluster enhancement (Smith and Nichols 2009,
 * NeuroImage 44:83). All strata are resampled alike and the maximum is taken over all, so together they are one family.
 * Where vertices and voxels are tested together, cluster mass and TFCE need a {@link Balance}.
 */
public final class PointTests {
    private PointTests() {}

    /** A result for each stratum, in turn. No number depends on the thread count or the heap. */
    public static List<PointResult> run(
            PointScheme scheme, List<Stratum> strata, PointSettings settings, Progress progress) {
        Maxima ofVoxels = Maxima.none(scheme.resamples().count() - 1);
        Maxima ofVertices = ofVoxels.ofAnotherKind();
        List<Maxima> kinds = strata.stream()
                .map(stratum -> stratum.clusters().isSurface() ? ofVertices : ofVoxels)
                .toList();
        double all = strata.stream().mapToDouble(Stratum::size).sum();
        double done = 0;
        List<StratumRun> runs = new ArrayList<>();
        for (Stratum stratum : strata) {
            Progress part = progress.part(done / all, (done + stratum.size()) / all);
            PointScheme.Fitted fitted = scheme.fit(stratum, part.part(0, 0.04));
            runs.add(new StratumRun(fitted, stratum, settings, kinds.get(runs.size()), part.part(0.04, 1)));
            done += stratum.size();
        }
        List<PointResult> results = IntStream.range(0, runs.size())
                .mapToObj(n -> runs.get(n).result(kinds.get(n)))
                .toList();
        return kinds.stream().distinct().count() > 1 ? balanced(results, kinds, settings.tfce()) : results;
    }

    private static List<PointResult> balanced(List<PointResult> results, List<Maxima> kinds, boolean withTfce) {
        Balance mass = balance(results, kinds, Maxima::mass, PointResult::mass);
        Balance tfce =
                withTfce ? balance(results, kinds, Maxima::tfce, each -> Objects.requireNonNull(each.tfce())) : mass;
        return results.stream()
                .map(each -> new PointResult(
                        each.reference(),
                        each.threshold(),
                        each.effect(),
                        each.statistic(),
                        mass.across(each.mass()),
                        each.tfce() == null ? null : tfce.across(each.tfce()),
                        each.modelWarnings()))
                .toList();
    }

    private static Balance balance(
            List<PointResult> results,
            List<Maxima> kinds,
            Function<Maxima, double[]> maxima,
            Function<PointResult, Correction> measure) {
        List<Maxima> distinct = kinds.stream().distinct().toList();
        double[] observed = new double[distinct.size()];
        for (int n = 0; n < results.size(); n++) {
            int kind = distinct.indexOf(kinds.get(n));
            observed[kind] = Arrays.stream(measure.apply(results.get(n)).values())
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .reduce(observed[kind], Math::max);
        }
        return new Balance(distinct.stream().map(maxima).toList(), observed);
    }
}
