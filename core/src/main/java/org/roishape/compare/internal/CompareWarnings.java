package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Numbers;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Says which maps and voxels did not count, and what else could have made a difference in position or shape. */
final class CompareWarnings {
    private static final int MAPS_NAMED = 20;

    /** Below this share of a region, a result is about a part of it. */
    private static final double MOSTLY = 0.5;

    /** A smaller share of the smoothness is no cause for doubt, however significant: a blob alone can make it. */
    private static final double SLIGHT = 0.02;

    /** The share by which the distances in a flat chart may be wrong. */
    private static final double MOST_DISTORTION = 0.1;

    private final StudyFeatures features;
    private final StudyMaps maps;
    private final List<RoiFeatures> rois;
    private final List<String> warnings = new ArrayList<>();

    private CompareWarnings(StudyFeatures features) {
        this.features = features;
        maps = features.maps();
        rois = features.rois();
    }

    static List<String> of(CompareResult result, Zeros zeros) {
        Patterns patterns = result.patterns();
        StudyTests tests = result.tests();
        CompareWarnings found = new CompareWarnings(result.features());
        found.ofSmoothness(tests.smoothness(), result.model());
        found.ofOwnRegions(
                tests.coverage(),
                "the maps' coverage",
                "Give one atlas for all, so that they are measured on the same voxels.");
        found.ofOwnRegions(
                tests.volume(),
                "the measured volume",
                "A difference there may be one of the ROIs, not of the activation.");
        found.ofZeros(zeros);
        found.ofFindings(result.findings());
        found.ofMapsLeftOut();
        found.ofRegions(
                WarningKind.DOUBT,
                place -> !found.rois.get(place).isCovered(),
                "have no data in the maps and were not tested",
                "If they should, check that maps and ROIs are in the same space.");
        found.ofRegions(
                WarningKind.LOSS,
                place -> !patterns.rois().isEmpty()
                        && found.rois.get(place).isCovered()
                        && patterns.rois().get(place).coverage() < MOSTLY,
                "were measured on less than half of their voxels, since no more are common to the maps",
                "Their results are about that part.");
        found.ofRegions(
                WarningKind.CAUTION,
                place -> found.rois
                        .get(place)
                        .sharedVertices()
                        .filter(region -> region.chart().distortion() > MOST_DISTORTION)
                        .isPresent(),
                "are too curved or too scattered to lie flat, so their shifts and shapes are only rough",
                "Their p-values hold. For exact sizes, choose smaller regions.");
        found.warnings.addAll(tests.warnings());
        return found.warnings;
    }

    /** Of the hemispheres that the maps have and the atlas lacks. */
    static List<String> ofUnusedParts(Patterns patterns) {
        return patterns.terrain().stream()
                .flatMap(terrain -> terrain.layout().surfaces().stream()
                        .filter(part -> patterns.rois().stream()
                                .noneMatch(roi -> terrain.hasVertices(roi)
                                        && terrain.layout()
                                                .partOf(roi.voxels()[0])
                                                .equals(part))))
                .map(part -> WarningKind.LOSS.of("No region lies on " + part.phrase()
                        + " of the maps. To test it too, give" + " an atlas for each hemisphere (--atlas LEFT,RIGHT)."))
                .toList();
    }

    private void ofSmoothness(FeatureResult result, DesignModel model) {
        if (result.p() <= Verdict.ALPHA) {
            Estimate largest = result.estimates().get(0).stream()
                    .max(Comparator.comparingDouble(estimate -> Math.abs(estimate.value())))
                    .orElseThrow();
            double usual = IntStream.of(maps.used())
                    .mapToDouble(row -> features.smoothness()[row])
                    .filter(Double::isFinite)
                    .average()
                    .orElseThrow();
            DoubleSummaryStatistics slopes = IntStream.of(maps.used())
                    .filter(row -> model.subject(row) >= 0)
                    .mapToDouble(model::slope)
                    .summaryStatistics();
            double span = model.slopeName().isEmpty() ? 1 : slopes.getMax() - slopes.getMin();
            if (Math.abs(largest.value()) * span < SLIGHT * usual) {
                return;
            }
            warnings.add(WarningKind.DOUBT.of(
                    "Shapes may not be comparable: the maps differ in smoothness (" + largest.contrast() + ": "
                            + Numbers.format(largest.value(), 2) + " mm FWHM, " + Verdict.p(result.p())
                            + "), which passes for shape and cannot be adjusted away. Check that all maps were smoothed alike,"
                            + " and whether head motion or widespread activation differs."));
        }
    }

    private void ofOwnRegions(List<FeatureResult> results, String what, String remedy) {
        ofRegions(
                WarningKind.DOUBT,
                place -> !results.isEmpty()
                        && (results.get(place).familyWiseP() <= Verdict.ALPHA
                                || StudyTests.isExact(results.get(place))),
                "may not be comparable, since the effect also shows in " + what,
                remedy);
    }

    private void ofFindings(Findings findings) {
        List<Finding> regions = findings.regions();
        if (findings.hasPatterns()) {
            ofRegions(
                    WarningKind.LOSS,
                    place -> regions.get(place).isTested()
                            && !regions.get(place).pattern().isTested(),
                    "have no pattern test, so their position and shape cannot be confirmed",
                    "The notes of the findings say why.");
        }
        if (findings.leastP() > Verdict.ALPHA) {
            warnings.add(WarningKind.CAUTION.of(
                    "No effect can be a finding, however large: with so few subjects or resamples, the least corrected p is "
                            + Numbers.format(Math.min(1, findings.leastP()), 2) + "."));
        }
        if (findings.hasTooManyPairs()) {
            warnings.add(WarningKind.CAUTION.of(
                    "The effect has too many pairs of levels to test each. Keep the levels that matter (--where)."));
        }
    }

    private void ofZeros(Zeros zeros) {
        List<String> names = IntStream.of(maps.used())
                .filter(features::looksThresholded)
                .mapToObj(maps::name)
                .toList();
        if (zeros == Zeros.MISSING && !names.isEmpty()) {
            warnings.add(
                    WarningKind.DOUBT.of(
                            names.size() + " of " + maps.used().length
                                    + " maps look binary, thresholded or like probabilities (" + Warnings.some(names)
                                    + "). If so, the results are not valid, because zero is taken as no data. Give the unthresholded maps, or count zeros as data (--zeros data)."));
        } else if (zeros == Zeros.DATA && names.isEmpty()) {
            warnings.add(
                    WarningKind.DOUBT.of(
                            "Zeros count as data, but no map looks binary, thresholded or like probabilities. If zeros mark what lies outside a map's mask, results may be wrong: count them as missing (--zeros missing)."));
        }
    }

    /** The maps that most regions lack come first. */
    private void ofMapsLeftOut() {
        int[] used = maps.used();
        SortedMap<Integer, List<String>> lacking = new TreeMap<>();
        for (RoiFeatures roi : rois) {
            for (int row : roi.leftOut(used)) {
                lacking.computeIfAbsent(row, first -> new ArrayList<>()).add(roi.name());
            }
        }
        if (lacking.isEmpty()) {
            return;
        }
        List<String> named = lacking.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<Integer, List<String>> map) ->
                        -map.getValue().size()))
                .limit(MAPS_NAMED)
                .map(map -> maps.name(map.getKey()) + " ("
                        + (map.getValue().size() == 1
                                ? "ROI " + map.getValue().get(0)
                                : map.getValue().size() + " ROIs")
                        + ")")
                .toList();
        warnings.add(WarningKind.LOSS.of(
                lacking.size() + " of " + used.length + " maps were left out of ROIs that they cover too little of: "
                        + String.join(", ", named) + (lacking.size() > MAPS_NAMED ? ", ..." : "")
                        + ". The notes of the features say which."));
    }

    private void ofRegions(WarningKind kind, IntPredicate affected, String what, String remedy) {
        List<String> names = IntStream.range(0, rois.size())
                .filter(affected)
                .mapToObj(place -> rois.get(place).name())
                .toList();
        if (!names.isEmpty()) {
            warnings.add(kind.of(names.size() + " of " + rois.size() + " ROIs " + what + " (" + Warnings.some(names)
                    + "). " + remedy));
        }
    }
}
