package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** The verdict, profiles, reliability, viewer and methods of functional ROIs. */
final class FroiReport {
    private static final int MOST_FINDINGS = 5;
    private static final List<String> RELIABILITY = List.of(
            "roi", "n", "overlap", "subject_overlap", "chance_overlap", "position_reliability", "response_reliability");

    private record Line(String subject, OwnRoi roi, double distance) {
        static final Columns<Line> COLUMNS = Columns.<Line>of()
                .text("subject", "", Line::subject)
                .text("roi", "", line -> line.roi.name())
                .integer("voxels", "", line -> line.roi.voxels())
                .number(
                        "x",
                        "The localiser's peak",
                        line -> OwnRoi.along(line.roi.summit().world(), 0))
                .number("y", "", line -> OwnRoi.along(line.roi.summit().world(), 1))
                .number("z", "", line -> OwnRoi.along(line.roi.summit().world(), 2))
                .number("distance_mm", "Of its centre from the group's", Line::distance)
                .number(
                        "overlap",
                        "Between odd and even runs",
                        line -> line.roi.halves().overlap())
                .number("chance_overlap", "", line -> line.roi.halves().chance());
    }

    private final FroiResult result;
    private final FroiDesign design;
    private final Values values;
    private final boolean groupParcels;
    private final String points;
    private final boolean measures;

    FroiReport(FroiResult result, Values values, boolean groupParcels, boolean onSurface) {
        this.result = result;
        this.values = values;
        this.groupParcels = groupParcels;
        design = result.design;
        points = onSurface ? "vertices" : "voxels";
        measures = design.measures();
    }

    void write(Host host, RoiViewer viewer, Parcels shared) {
        Report report = host.report();
        ProfileCharts charts = new ProfileCharts(result.parcels, design.terms);
        report.verdict(verdict());
        report.warn(warnings(shared));
        report.add(charts::writeTo);
        boolean halves = result.parcels.stream().anyMatch(parcel -> !Double.isNaN(parcel.overlap()));
        Table parcels = result.parcelTable();
        report.add(
                ResultTable.of("Parcels, and reliability between runs", halves ? parcels.select(RELIABILITY) : parcels)
                        .caption(
                                !halves
                                        ? "Reliability needs two or more localiser runs."
                                        : "Overlap above chance_overlap shows that the ROIs are more than noise, and above subject_overlap that their"
                                                + " places are each person's own. The localiser's folds share data, so even noise gives its responses"
                                                + " some reliability: about 0.4 for the top tenth in two runs."));
        report.add(viewer);
        report.add(page -> ResultTable.of("", Line.COLUMNS.table(lines(viewer)))
                .choosing("subject")
                .caption("Click a row to see that ROI's peak.")
                .writeTo(page));
        if (measures) {
            report.add(page ->
                    ResultTable.of("Mean responses", result.profileTable()).writeTo(page));
        }
        report.methods(methods());
        host.portFigures(charts::pictures);
    }

    private List<Line> lines(RoiViewer viewer) {
        List<Line> lines = new ArrayList<>();
        for (int n = 0; n < result.size(); n++) {
            List<OwnRoi> rois = result.subjects.get(n).rois();
            for (int p = 0; p < rois.size(); p++) {
                if (rois.get(p).voxels() > 0) {
                    lines.add(new Line(viewer.names.get(n), rois.get(p), result.distance(p, rois.get(p))));
                }
            }
        }
        return lines;
    }

    private List<String> warnings(Parcels shared) {
        List<String> warnings = new ArrayList<>();
        List<String> empty = result.parcels.stream()
                .filter(parcel -> parcel.rois().isEmpty())
                .map(ParcelSummary::name)
                .toList();
        if (!empty.isEmpty()) {
            warnings.add(WarningKind.LOSS.of("No subject has an ROI in " + Warnings.some(empty)
                    + ". The notes say why. Check that parcels and maps are in the same space."));
        }
        List<String> partial = result.parcels.stream()
                .filter(parcel -> !parcel.rois().isEmpty()
                        && parcel.rois().size()
                                < result.subjects.stream()
                                        .filter(subject -> subject.labels() != null)
                                        .count())
                .map(ParcelSummary::name)
                .toList();
        if (!partial.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(
                    "Some subjects have no ROI in " + Warnings.some(partial) + ", so means there are of the others."));
        }
        BitSet distinct = new BitSet();
        IntStream.of(shared.points).forEach(distinct::set);
        if (distinct.cardinality() < shared.points.length) {
            warnings.add(
                    WarningKind.CAUTION.of(
                            "Some parcels overlap. Each is measured whole, but where their ROIs meet, the label images show the later one."));
        }
        return warnings;
    }

    private Verdict verdict() {
        Verdict verdict = Verdict.summary((groupParcels
                        ? "Made " + Verdict.count(result.parcels.size(), "parcel")
                                + " from the group, and chose ROIs in them"
                        : "Chose ROIs in "
                                + Verdict.count(
                                        result.parcels.stream()
                                                .filter(parcel -> !parcel.rois().isEmpty())
                                                .count(),
                                        "parcel"))
                + " for "
                + Verdict.count(
                        result.subjects.stream()
                                .filter(subject -> subject.labels() != null)
                                .count(),
                        "subject") + ".");
        if (!measures) {
            return verdict.note("No response was measured, since every map had a part in choosing the ROIs.");
        }
        // An independent localiser has no response of its own.
        Predicate<Profile> leading = each ->
                each.n() > 1 && (design.isIndependent() || each.condition().equals(design.terms.get(0)));
        result.parcels.stream()
                .flatMap(parcel -> parcel.profiles().stream().filter(leading).map(each -> Map.entry(parcel, each)))
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().mean()))
                .limit(MOST_FINDINGS)
                .forEach(entry -> verdict.finding(finding(entry.getKey(), entry.getValue())));
        return verdict.note("Each ROI is " + Pick.of(values).describe(points)
                + " in its parcel, and was measured only in maps that did"
                + " not choose it. Listed are the highest responses, and nothing here is corrected for the number of parcels."
                + " To compare conditions or groups, give the responses to test (node LDA + Permutation).");
    }

    private static String finding(ParcelSummary parcel, Profile profile) {
        double others = parcel.shared().overlap();
        return parcel.name() + ": the response to '" + profile.title() + "' is " + Numbers.format(profile.mean(), 2)
                + " (95% interval "
                + Numbers.format(profile.mean() - profile.margin(), 2) + " to "
                + Numbers.format(profile.mean() + profile.margin(), 2)
                + "), against " + Numbers.format(profile.parcel(), 2) + " in the whole parcel."
                + (Double.isNaN(parcel.overlap())
                        ? ""
                        : " The ROIs overlap " + Numbers.format(parcel.overlap(), 2) + " between runs, "
                                + (Double.isNaN(others) ? "" : Numbers.format(others, 2) + " between subjects, ")
                                + "and "
                                + Numbers.format(parcel.chance(), 2) + " by chance.");
    }

    private String methods() {
        String parcels = "Parcels were made from the group. In "
                + (design.reservesRun()
                        ? "each subject's first localiser run, which was not measured, "
                        : "each subject's mean localiser, ")
                + Pick.ofActivity(values).describe(points) + " counted as active. Their overlap was smoothed by "
                + Numbers.format(values.get(FroiOptions.PARCEL_SMOOTHING)) + " mm (FWHM), cut off below "
                + Numbers.format(values.get(FroiOptions.PARCEL_OVERLAP))
                + "% of subjects and divided by watershed. Parcels were kept where at least "
                + Numbers.format(values.get(FroiOptions.PARCEL_SUBJECTS)) + "% of subjects were active. ";
        String folds = design.isIndependent()
                ? " The localiser was independent of the maps whose mean in each ROI was measured."
                : " Each run's maps were measured as their mean in ROIs chosen from the other runs, and averaged over these folds."
                        + " Reliability was assessed between odd and even runs, by Dice's overlap and the intraclass correlation ICC(1).";
        return (groupParcels ? parcels : "")
                + "Functional ROIs were defined in each subject and parcel (Fedorenko et al. 2010, J Neurophysiol 104:1177) as "
                + Pick.of(values).describe(points) + " in the mean of the localiser maps ("
                + String.join(" minus ", design.terms) + ")."
                + (measures ? folds : "");
    }
}
