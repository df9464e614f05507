package org.roishape.fibres.internal;

import java.util.Comparator;
import java.util.List;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Verdict;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** The fibre check's verdict, warnings, figures and methods. */
record FibreReport(List<FibreTables.Tested> rois, Values values, boolean withAffines) {
    /** Two subjects' versions of one functional region are seldom further apart, in millimetres. */
    private static final double MOST_SCATTER = 30;

    void write(FibreTables tables, Host host) {
        Report report = host.report();
        List<FibreTables.Tested> ranked = rois.stream()
                .filter(tested -> tested.roi().counted().size() > 1)
                .sorted(Comparator.comparingDouble(FibreTables.Tested::familyWiseP)
                        .thenComparingDouble(tested -> tested.roi().change()))
                .toList();
        report.verdict(verdict(ranked));
        warn(report);
        report.add(
                ResultTable.of("ROIs", tables.rois())
                        .corrected("p_fwer")
                        .caption(
                                "A change below 0 means that the subjects' fibres became more alike. Read it beside chance_change."));
        if (!ranked.isEmpty()) {
            Consistency first = ranked.get(0).roi();
            host.figures(List.of(FibreFigures.fibres(first), FibreFigures.spheres(first)));
        }
        report.add(ResultTable.of("Subjects", tables.subjects()));
        report.methods(methods());
    }

    private Verdict verdict(List<FibreTables.Tested> ranked) {
        if (ranked.isEmpty()) {
            return Verdict.nothing("Nothing could be compared: no ROI has enough fibres in two subjects.");
        }
        List<FibreTables.Tested> beyondChance = ranked.stream()
                .filter(tested -> tested.familyWiseP() <= Verdict.ALPHA)
                .toList();
        List<FibreTables.Tested> found = beyondChance.stream()
                .filter(tested -> tested.roi().change() < 0)
                .toList();
        Verdict verdict = found.isEmpty()
                ? Verdict.nothing("In no ROI did the subjects' fibres become more alike beyond what random ROIs give.")
                : Verdict.found("In " + found.size() + " of " + Verdict.count(ranked.size(), "ROI")
                        + ", the subjects' fibres became more alike, beyond what random ROIs give.");
        if (found.size() < beyondChance.size()) {
            verdict.note(Verdict.count(beyondChance.size() - found.size(), "ROI")
                    + " did better than random ROIs, but no better than before.");
        }
        for (FibreTables.Tested tested : found) {
            Consistency roi = tested.roi();
            verdict.finding("ROI " + roi.roi() + ": the distance between subjects changed by " + percent(roi.change())
                    + ", and by " + percent(roi.chanceChange()) + " in random ROIs (corrected "
                    + Verdict.p(tested.familyWiseP()) + ").");
        }
        double change = ranked.stream()
                .mapToDouble(tested -> tested.roi().change())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return verdict.note("Over all ROIs, the mean change is " + percent(change)
                        + ". The p-values compare ROIs within these subjects, and do not generalise to others.")
                .note(
                        withAffines
                                ? "Fibres were turned into the common space by each subject's affine."
                                : "No affines were given, so the subjects are taken to share a space.");
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? (share > 0 ? "+" : "") + Math.round(100 * share) + "%" : "an undefined share";
    }

    private void warn(Report report) {
        List<String> scattered = rois.stream()
                .map(FibreTables.Tested::roi)
                .filter(roi -> roi.scatter() > MOST_SCATTER)
                .map(Consistency::roi)
                .toList();
        if (!scattered.isEmpty()) {
            report.warn(
                    List.of(
                            WarningKind.DOUBT.of(
                                    "The subjects' versions of ROI " + Warnings.some(scattered)
                                            + " lie more than 30 mm apart, so their distances may be wrong."
                                            + " Check that a name means the same region in everyone, and give affines if the subjects are not in the same space.")));
        }
        List<String> reduced = rois.stream()
                .map(FibreTables.Tested::roi)
                .filter(roi -> !roi.note().isEmpty())
                .map(Consistency::roi)
                .toList();
        if (!reduced.isEmpty()) {
            report.warn(
                    List.of(
                            WarningKind.LOSS.of(
                                    "In ROI " + Warnings.some(reduced)
                                            + ", subjects or random ROIs were left out, as they lack the ROI or have too few fibres. The tables' notes name them.")));
        }
    }

    private String methods() {
        return "The streamlines that touched an ROI were resampled at 1 mm from the end nearer to its centre, and cut into windows of "
                + TraceMap.WINDOW_POINTS + " points, " + TraceMap.WINDOW_STEP + " apart. A trace map recorded, at "
                + TraceMap.DIRECTIONS
                + " evenly spread directions, the share of windows whose first principal direction lay within "
                + TraceMap.NEAR
                + " on the unit sphere. Two subjects differed by the sum of squared differences of their maps. This was averaged over all pairs of subjects with at least "
                + values.get(FibreOptions.MIN_FIBRES) + " fibres before and after optimisation, and compared with "
                + values.get(FibreOptions.DRAWS)
                + " draws of random compact ROIs, which kept as many voxels of each starting ROI and gained as many around it. Family-wise p-values came from each draw's lowest standardised distance over the ROIs.";
    }
}
