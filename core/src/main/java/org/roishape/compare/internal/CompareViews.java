package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.changes.Cohort;
import org.roishape.report.internal.changes.MeanPatterns;
import org.roishape.report.internal.changes.RegionChanges;
import org.roishape.report.internal.quality.QualityControl;
import org.roishape.report.internal.slices.RegionMap;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.CortexMap;
import org.roishape.report.internal.surface.CortexViewer;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Region;

/** The parts of a report that show a comparison: where the results lie, what changed there, and every map. */
final class CompareViews {
    private static final String WHERE = "Where";
    private static final String CAPTION =
            "Regions are outlined as they were measured, and coloured if they have a finding. Click one to see what changed there.";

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
    Block brain(@Nullable Underlay anatomy) {
        List<Roi> rois = result.patterns().rois();
        if (rois.isEmpty() || ranked.isEmpty()) {
            return new SliceViewer(WHERE, CAPTION);
        }
        return result.features().hasSurface() ? cortex(anatomy) : slices(rois, anatomy);
    }

    private SliceViewer slices(List<Roi> all, @Nullable Underlay anatomy) {
        SliceViewer viewer = new SliceViewer(WHERE, CAPTION);
        int first = maps.used()[0];
        Underlay underlay = anatomy != null
                ? anatomy
                : Underlay.extentOf(
                        maps.name(first), maps.image(first).voxelPart().readMap());
        Grid grid = all.get(ranked.get(0).place()).grid();
        RegionMap regions = new RegionMap(
                grid, all.stream().filter(roi -> roi.grid().equals(grid)).toList());
        byAspect((aspect, corrected, best) -> viewer.add(() -> Scene.ofRegions(aspect.title(), regions, corrected)
                .underlay(underlay)
                .through(RegionMap.middle(all.get(best)))));
        return viewer;
    }

    private CortexViewer cortex(@Nullable Underlay anatomy) {
        Terrain terrain = result.patterns().terrain().orElseThrow();
        List<Roi> rois =
                result.patterns().rois().stream().map(terrain::inDomain).toList();
        CortexViewer viewer = new CortexViewer(WHERE, CAPTION, terrain.domain()).underlay(anatomy);
        byAspect((aspect, corrected, best) ->
                viewer.add(() -> CortexMap.ofRegions(aspect.title(), terrain.domain(), rois, corrected)
                        .through(middle(result.patterns().region(best)))));
        return viewer;
    }

    private static double[] middle(Region region) {
        double[] even = new double[region.size()];
        Arrays.fill(even, 1);
        return region.world(region.centre(even));
    }

    /** Takes an aspect's corrected p-values, and the place of its strongest region. */
    @FunctionalInterface
    private interface Shown {
        void accept(Aspect aspect, ToDoubleFunction<Roi> corrected, int best);
    }

    /** The aspects that were tested, those of the strongest finding first. */
    private void byAspect(Shown shown) {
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
                shown.accept(
                        aspect,
                        roi -> corrected.getOrDefault(roi.name(), Double.NaN),
                        tested.get(0).place());
            }
        }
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
                for (Feature feature : region.answer(aspect).result().isTested()
                        ? aspect.measures().stream().filter(region.roi()::has).toList()
                        : List.<Feature>of()) {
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
                region.roi().sharedVertices().orElse(null),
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
