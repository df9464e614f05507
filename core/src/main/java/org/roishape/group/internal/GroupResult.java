package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.peaks.Peak;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Values;

/** A group test of any design, and its wording for reports. */
public record GroupResult(GroupMaps maps, Account account, Values settings) {
    /**
     * What only the design can say.
     *
     * @param test such as "A paired t-test of a minus b in 9 pairs"
     * @param covariates what was adjusted for, in words
     * @param resampling such as "all 512 sign flips"
     * @param degreesOfFreedom those of the least-squares fit
     * @param question sentences on how the table was read and what the sign means, or empty
     * @param model sentences on the model for a paper, or empty
     */
    public record Account(
            String test,
            List<String> covariates,
            String resampling,
            int degreesOfFreedom,
            String question,
            String model,
            List<String> warnings) {}

    public List<String> warnings() {
        List<String> all = new ArrayList<>(account.warnings());
        all.addAll(warningsOfMap());
        return List.copyOf(all);
    }

    List<String> warningsOfMap() {
        List<String> all = new ArrayList<>(maps.cohort().warnings());
        all.addAll(maps.result().warnings());
        all.addAll(maps.warnings());
        return List.copyOf(all);
    }

    /** What was tested and found, in a few sentences. */
    public String summary() {
        PointResult result = maps.result();
        return test() + " with " + account.degreesOfFreedom() + " degrees of freedom at " + result.tested()
                + " points. Points with family-wise p of 0.05 or less: "
                + result.statistic().countUpTo(Verdict.ALPHA) + ". Clusters with such a p by mass: " + clusters() + "."
                + (result.tfce() == null
                        ? ""
                        : " Points with such a p by TFCE: " + result.tfce().countUpTo(Verdict.ALPHA) + ".")
                + (maps.hasClusters()
                        ? ""
                        : " No point passes the cluster-forming threshold, so the table lists the strongest peaks below it.");
    }

    private String test() {
        return account.test() + ","
                + (maps.result().reference().isF()
                        ? ""
                        : " " + maps.result().reference().tail().describe() + ",");
    }

    private long clusters() {
        return maps.peaks().stream()
                .filter(row -> row.pCluster() <= Verdict.ALPHA)
                .map(row -> row.peak().cluster())
                .distinct()
                .count();
    }

    /** The significant points by TFCE if it was asked for, else the significant clusters. */
    long found() {
        Correction tfce = maps.result().tfce();
        return tfce == null ? clusters() : tfce.countUpTo(Verdict.ALPHA);
    }

    private double corrected(PeakRow row) {
        return maps.pTfce() == null ? row.pCluster() : row.pTfce();
    }

    /** The least p of a peak by that correction; above 1 if there is none. */
    double least() {
        return maps.peaks().stream()
                .mapToDouble(this::corrected)
                .filter(Double::isFinite)
                .min()
                .orElse(2);
    }

    /** A sentence for each significant cluster. */
    List<String> findings() {
        List<String> findings = new ArrayList<>();
        Set<Integer> named = new HashSet<>();
        for (PeakRow row : maps.peaks()) {
            if (corrected(row) <= Verdict.ALPHA && named.add(row.peak().cluster())) {
                findings.add(finding(row) + " (corrected " + Verdict.p(corrected(row)) + ").");
            }
        }
        return findings;
    }

    private static String finding(PeakRow row) {
        Peak peak = row.peak();
        return (peak.region().isEmpty() ? "The peak" : peak.region() + ": the peak")
                + row.where().phrase() + " at " + Numbers.format(peak.x(), 3) + ", " + Numbers.format(peak.y(), 3)
                + ", " + Numbers.format(peak.z(), 3) + " has an effect of " + Numbers.format(row.effect(), 3);
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        return methods(maps.result().tested());
    }

    String methods(long points) {
        PointResult result = maps.result();
        String letter = result.reference().letter();
        CortexPoints cortex = Optional.ofNullable(maps.cohort().cortex())
                .filter(all -> all.vertices > 0)
                .orElse(null);
        boolean mixed = cortex != null && cortex.hasVoxels();
        String size = result.reference().isF() ? letter : "|t|";
        return test() + " was run at each of the " + points + " points where every image was finite"
                + (settings.get(GroupOptions.ZEROS_ARE_DATA) ? "" : " and not zero")
                + (account.covariates().isEmpty() ? "" : ", adjusting for " + String.join(", ", account.covariates()))
                + (". " + account.model()).stripTrailing() + " Family-wise p-values came from " + account.resampling()
                + ", by the maximum " + letter + " and by the maximum cluster mass. Clusters were "
                + (cortex == null
                        ? "26-connected points"
                        : "vertices joined by the mesh's edges" + (mixed ? ", or 26-connected voxels," : ""))
                + " of one sign with uncorrected p below " + Numbers.format(settings.get(GroupOptions.CLUSTER_P), 3)
                + " (" + size
                + " above " + Numbers.format(result.threshold(), 4) + "), and their mass was the sum of " + size
                + " above that threshold"
                + (cortex == null ? "." : ", with each vertex weighed by its area.")
                + (result.tfce() == null
                        ? ""
                        : " The same resamples gave family-wise p-values for threshold-free cluster enhancement (TFCE) of "
                                + letter + ", with H = 2, "
                                + (cortex == null
                                        ? ""
                                        : "E = 1 and areas on the surface" + (mixed ? ", and in the voxels " : ""))
                                + (cortex == null || mixed ? "E = 0.5 and face neighbours" : "")
                                + ", integrated exactly.")
                + (cortex == null || cortex.hemispheres.size() < 2 ? "" : " Both hemispheres were one family.")
                + (mixed
                        ? " The voxels belonged to the cortex's family. Since their clusters have another unit, the maxima of"
                                + " clusters in each were ranked among the resamples, and the lesser p of the two was corrected (min-p)."
                        : "");
    }
}
