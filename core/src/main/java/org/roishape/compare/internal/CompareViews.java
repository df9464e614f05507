package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.report.internal.changes.Cohort;
import org.roishape.report.internal.changes.MeanPatterns;
import org.roishape.report.internal.changes.RegionChanges;
import org.roishape.report.internal.quality.QualityControl;
import org.roishape.report.internal.slices.RegionMap;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.Roi;

/** The parts of a report that show a comparison: where the results lie, what changed there, and every map. */
final class CompareViews {
    private final CompareResult result;
    private final List<Finding> ranked;
    private final StudyMaps maps;

    /** Takes the regions that were tested, in the order in which to show them. */
    CompareViews(CompareResult result, List<Finding> ranked) {
        this.result = result;
        this.ranked = ranked;
        maps = result.features().maps();
    }

    /** Empty if each row had regions of its own. */
    SliceViewer brain(@Nullable Underlay anatomy) {
        SliceViewer viewer = new SliceViewer(
                "Where",
                "Regions are outlined as they were measured, and coloured if they have a finding. Click one to see what changed there.");
        List<Roi> rois = result.patterns().rois();
        if (rois.isEmpty() || ranked.isEmpty()) {
            return viewer;
        }
        int first = maps.used()[0];
        Underlay underlay = anatomy != null
                ? anatomy
                : Underlay.extentOf(maps.name(first), maps.image(first).readMap());
        RegionMap regions = new RegionMap(rois.get(0).grid(), rois);
        List<Aspect> aspects = Stream.concat(ranked.get(0).found().stream(), Stream.of(Aspect.values()))
                .distinct()
                .toList();
        for (Aspect aspect : aspects) {
            List<Finding> tested = ranked.stream()
                    .filter(region -> !Double.isNaN(region.p(aspect).corrected()))
                    .sorted(Comparator.comparingDouble(
                            region -> region.p(aspect).corrected()))
                    .toList();
            Map<String, Double> corrected = new HashMap<>();
            tested.forEach(region ->
                    corrected.put(region.roi().name(), region.p(aspect).corrected()));
            if (!tested.isEmpty()) {
                viewer.add(() -> Scene.ofRegions(
                                aspect.title(), regions, roi -> corrected.getOrDefault(roi.name(), Double.NaN))
                        .underlay(underlay)
                        .through(RegionMap.middle(rois.get(tested.get(0).place()))));
            }
        }
        return viewer;
    }

    /** @param sentences tells a region's result in words */
    RegionChanges changes(Function<Finding, List<String>> sentences) {
        DesignModel model = result.model();
        Cohort cohort = new Cohort(maps.used(), maps::name, result.patterns()::level)
                .against(model.slopeName(), model::slope)
                .joining(row -> model.isWithin() ? model.subject(row) : -1);
        RegionChanges changes = new RegionChanges("What changed", cohort);
        for (Finding region : ranked) {
            List<RegionChanges.Measure> measures = new ArrayList<>();
            for (Aspect aspect : Aspect.OF_FEATURES) {
                for (Feature feature :
                        region.answer(aspect).result().isTested() ? aspect.measures() : List.<Feature>of()) {
                    double[] values = region.roi().values(feature);
                    measures.add(new RegionChanges.Measure(
                            title(feature), aspect.title(), region.p(aspect).corrected(), row -> values[row]));
                }
            }
            changes.add(region.roi().name(), sentences.apply(region), measures, patterns(cohort, region));
        }
        return changes;
    }

    private static String title(Feature feature) {
        return switch (feature) {
            case X -> "centroid, right (mm)";
            case Y -> "centroid, front (mm)";
            case Z -> "centroid, up (mm)";
            case SPREAD -> "spread (mm)";
            default -> feature.title();
        };
    }

    private @Nullable MeanPatterns patterns(Cohort cohort, Finding region) {
        int place = region.place();
        List<String> levels = cohort.levels();
        List<Patterns.Pattern> means = result.patterns().rois().isEmpty()
                ? List.of()
                : result.patterns().of(place);
        if (!means.stream().map(Patterns.Pattern::level).toList().equals(levels)) {
            return null;
        }
        boolean reversed =
                levels.size() == 2 && result.model().contrasts().contains(levels.get(1) + " - " + levels.get(0));
        return new MeanPatterns(
                cohort,
                result.patterns().rois().get(place),
                "mean value",
                means.stream().map(Patterns.Pattern::values).toList(),
                means.stream().map(Patterns.Pattern::weights).toList(),
                reversed ? 1 : 0,
                region.pattern().isTested()
                        ? new MeanPatterns.Remainder(
                                region.pattern().leftOverName(),
                                region.pattern().leftOver())
                        : null);
    }

    QualityControl quality() {
        QualityControl control = new QualityControl();
        IntStream.of(maps.used())
                .forEach(row -> result.features().check(row).ifPresent(check -> control.add(maps.name(row), check)));
        return control;
    }
}
