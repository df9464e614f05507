package org.roishape.group.internal.pointwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/**
 * Finds the greatest statistic, cluster mass and TFCE that one stratum has under each resample. Resamples run in batches,
 * each a pass over the data, sized so that the points kept for clustering fit a fixed budget of memory.
 */
final class StratumRun {
    private final PointScheme.Fitted fitted;
    private final Alternative tail;
    private final double threshold;
    private final double[] masses;
    private final double @Nullable [] enhanced;

    @SuppressWarnings("ArrayRecordComponent")
    private record Found(double[] greatest, long[] hits) {}

    /** @param maxima raised to what this stratum reaches */
    StratumRun(PointScheme.Fitted fitted, Stratum stratum, PointSettings settings, Maxima maxima, Progress progress) {
        if (Arrays.stream(fitted.statistic()).allMatch(Double::isNaN)) {
            throw new InputException(PointResult.NO_VARIATION);
        }
        this.fitted = fitted;
        tail = fitted.reference().tail();
        double level = fitted.reference().threshold(settings.clusterP());
        threshold = level;
        int count = maxima.statistic().length;
        Pool<ClusterMass> clusters = new Pool<>(() -> new ClusterMass(stratum.clusters(), level));
        TfceBatch tfce = settings.tfce() ? new TfceBatch(stratum.tfce(), tail, count) : null;
        float[][] maps = tfce == null ? new float[0][] : tfce.maps();
        int most = Math.min(fitted.mostPerBatch(), Hits.batch(stratum.size(), settings.clusterP()));
        int batch = Hits.evenly(count, tfce == null ? most : Math.min(most, maps.length));
        for (int from = 0; from < count; from += batch) {
            int size = Math.min(batch, count - from);
            Progress part = progress.part((double) from / count, (double) (from + size) / count);
            Progress first = tfce == null ? part : part.part(0, 0.3);
            List<long[]> hits = new ArrayList<>();
            double[] scores = scan(fitted.batch(from, size, maps), size, hits, first.part(0, 0.92));
            Maxima.raise(
                    maxima.statistic(),
                    from,
                    Arrays.stream(scores).map(fitted::toStatistic).toArray());
            Maxima.raise(maxima.mass(), from, Hits.greatestMasses(hits, size, clusters, first.part(0.92, 1)));
            if (tfce != null) {
                Maxima.raise(maxima.tfce(), from, tfce.greatest(size, part.part(0.3, 1)));
            }
        }
        masses = clusters.use(each -> each.of(fitted.statistic(), tail));
        enhanced = tfce == null ? null : tfce.enhance(fitted.statistic());
    }

    /** Returns each resample's most extreme score, and lists the hits of each run. */
    private double[] scan(PointScheme.Batch batch, int count, List<long[]> hits, Progress progress) {
        double[] greatest = new double[count];
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        // How fresh a task finds these maxima changes how much it skips, never what it reports.
        AtomicReference<double[]> known = new AtomicReference<>(greatest.clone());
        Parallel.forEach(
                Hits.runs(fitted.statistic().length),
                "Resampling",
                progress,
                run -> {
                    Extremes extremes = new Extremes(
                            tail, fitted.toScore(threshold), fitted::toStatistic, Objects.requireNonNull(known.get()));
                    batch.scan(run, extremes, progress);
                    return new Found(extremes.greatest(), extremes.hits());
                },
                (found, run) -> {
                    hits.add(found.hits());
                    Maxima.raise(greatest, 0, found.greatest());
                    known.set(greatest.clone());
                });
        return greatest;
    }

    PointResult result(Maxima maxima) {
        double tie = fitted.massTie();
        return new PointResult(
                fitted.reference(),
                threshold,
                fitted.effect(),
                Correction.of(fitted.statistic(), maxima.statistic(), fitted::leastReaching),
                Correction.of(masses, maxima.mass(), point -> masses[point] - tie * (masses[point] + threshold)),
                enhanced == null ? null : Correction.ofTfce(enhanced, maxima.tfce()),
                fitted.warnings());
    }
}
