package org.roishape.group.internal.pointwise;

import java.util.ArrayList;
import java.util.List;
import org.roishape.task.Progress;

/**
 * The engine for tests of points: voxels, vertices or any others with a {@link Neighbourhood}. Family-wise p-values come
 * from the resampled maximum of the statistic (Nichols and Holmes 2002, Hum. Brain Mapp. 15:1), of cluster mass (Bullmore
 * et al. 1999, IEEE Trans. Med. Imaging 18:32) and of threshold-free cluster enhancement (Smith and Nichols 2009,
 * NeuroImage 44:83). All strata are resampled alike and the maximum is taken over all, so together they are one family.
 */
public final class PointTests {
    private PointTests() {}

    /** A result for each stratum, in turn. No number depends on the thread count or the heap. */
    public static List<PointResult> run(
            PointScheme scheme, List<Stratum> strata, PointSettings settings, Progress progress) {
        Maxima maxima = Maxima.none(scheme.resamples().count() - 1);
        double all = strata.stream().mapToDouble(Stratum::size).sum();
        double done = 0;
        List<StratumRun> runs = new ArrayList<>();
        for (Stratum stratum : strata) {
            Progress part = progress.part(done / all, (done + stratum.size()) / all);
            PointScheme.Fitted fitted = scheme.fit(stratum, part.part(0, 0.04));
            runs.add(new StratumRun(fitted, stratum, settings, maxima, part.part(0.04, 1)));
            done += stratum.size();
        }
        return runs.stream().map(run -> run.result(maxima)).toList();
    }
}
