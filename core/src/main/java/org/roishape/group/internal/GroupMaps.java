package org.roishape.group.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.Reference;
import org.roishape.image.Image;
import org.roishape.image.VoxelLookup;
import org.roishape.image.internal.Statistic;
import org.roishape.peaks.Peak;
import org.roishape.peaks.internal.PeakOptions;
import org.roishape.peaks.internal.PeakSearch;
import org.roishape.peaks.internal.PeakSign;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** A test's results on the cohort's grid: images, peaks and figures. */
public final class GroupMaps {
    private static final int PEAKS_WITHOUT_CLUSTERS = 5;

    private final StoredCohort cohort;
    private final PointResult result;
    private final Image statistic;
    private final Image effect;
    private final Image pFwer;
    private final Image pCluster;
    private final @Nullable Image pTfce;
    private final boolean clustered;
    private final List<String> warnings;
    private final List<PeakRow> peaks;

    GroupMaps(StoredCohort cohort, PointResult result, CohortImages images, Progress progress) {
        this.cohort = cohort;
        this.result = result;
        Reference reference = result.reference();
        statistic = image(
                result.statistic().values(),
                reference.isF()
                        ? Statistic.f(reference.terms(), reference.degreesOfFreedom())
                        : Statistic.t(reference.degreesOfFreedom()));
        effect = image(result.effect(), Statistic.ESTIMATE);
        pFwer = image(result.statistic().p(), Statistic.P);
        pCluster = image(result.mass().p(), Statistic.P);
        pTfce = result.tfce() == null ? null : image(result.tfce().p(), Statistic.P);
        clustered = Arrays.stream(result.mass().values()).anyMatch(mass -> mass > 0);
        CortexPoints cortex = cohort.cortex();
        Values search = search();
        if (cortex == null) {
            PeakSearch found = PeakSearch.search(statistic, search, images.atlas(), clustered, progress);
            VoxelLookup lookup = VoxelLookup.fromWorld(cohort.rasGrid());
            int[] voxels = cohort.rasVoxels();
            warnings = found.warnings();
            peaks = found.list().stream()
                    .map(peak -> describe(
                            peak,
                            Arrays.binarySearch(voxels, lookup.nearest(peak.x(), peak.y(), peak.z())),
                            PeakRow.OnCortex.NOWHERE))
                    .toList();
        } else {
            warnings = List.of();
            peaks = new CortexPeaks(cortex, statistic, reference.tail(), search, progress)
                    .list(Objects.requireNonNull(images.cortex()).regions(), search.get(PeakOptions.MAX_PEAKS)).stream()
                            .map(each -> describe(each.peak(), each.point(), each.where()))
                            .toList();
        }
    }

    private Image image(double[] values, Statistic kind) {
        return cohort.image(point -> values[point]).as(kind);
    }

    private Values search() {
        Values search = Values.DEFAULTS.with(
                PeakOptions.SIGN,
                switch (result.reference().tail()) {
                    case NEGATIVE -> PeakSign.NEGATIVE;
                    case BOTH -> PeakSign.BOTH;
                    default -> PeakSign.POSITIVE;
                });
        return clustered
                ? search.with(PeakOptions.THRESHOLD, result.threshold())
                : search.with(PeakOptions.THRESHOLD, 0.0).with(PeakOptions.MAX_PEAKS, PEAKS_WITHOUT_CLUSTERS);
    }

    private PeakRow describe(Peak peak, int point, PeakRow.OnCortex where) {
        boolean isF = result.reference().isF();
        Correction tfce = result.tfce();
        return new PeakRow(
                isF
                        ? new Peak(
                                peak.x(),
                                peak.y(),
                                peak.z(),
                                Double.NaN,
                                peak.cluster(),
                                peak.clusterVoxels(),
                                peak.region())
                        : peak,
                result.effect()[point],
                result.reference().p(peak.value()),
                result.statistic().p()[point],
                clustered ? result.mass().values()[point] : Double.NaN,
                clustered ? result.mass().p()[point] : Double.NaN,
                isF ? peak.value() : Double.NaN,
                tfce == null ? Double.NaN : tfce.values()[point],
                tfce == null ? Double.NaN : tfce.p()[point],
                where);
    }

    public PointResult result() {
        return result;
    }

    /** t or F. */
    public Image statistic() {
        return statistic;
    }

    public Image effect() {
        return effect;
    }

    public Image pFwer() {
        return pFwer;
    }

    public Image pCluster() {
        return pCluster;
    }

    /** Null unless TFCE was asked for. */
    public @Nullable Image pTfce() {
        return pTfce;
    }

    /** All result images, by the names of their files. */
    Map<String, Image> images() {
        Map<String, Image> images = new LinkedHashMap<>();
        images.put(result.reference().isF() ? "f" : "t", statistic);
        images.put("effect", effect);
        images.put("p_fwer", pFwer);
        images.put("p_cluster", pCluster);
        if (result.tfce() != null && pTfce != null) {
            images.put("tfce", image(result.tfce().values(), Statistic.NONE));
            images.put("p_tfce", pTfce);
        }
        return images;
    }

    /** The peaks of all clusters, strongest first; without clusters, the five strongest. */
    public List<PeakRow> peaks() {
        return peaks;
    }

    boolean hasClusters() {
        return clustered;
    }

    StoredCohort cohort() {
        return cohort;
    }

    List<String> warnings() {
        return peaks.isEmpty() ? List.of() : warnings;
    }
}
