package org.roishape.compare.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.inference.internal.pattern.RegionMaps;
import org.roishape.roi.internal.Region;
import org.roishape.study.internal.Unmeasurable;

/** What the pattern test gets of a study: the maps' values on common voxels or, where there are none, only their means. */
final class StudyPatterns {
    private final List<RoiFeatures> features;
    private final IntFunction<Region> regions;
    private final @Nullable Source source;
    private final String lack;

    /** As {@link RegionValues#read}. */
    @FunctionalInterface
    interface Source {
        void read(int roi, ObjIntConsumer<float[]> sink);
    }

    private StudyPatterns(StudyFeatures features, IntFunction<Region> regions, @Nullable Source source, String lack) {
        this.features = features.rois();
        this.regions = regions;
        this.source = source;
        this.lack = lack;
    }

    static StudyPatterns of(StudyFeatures features, Patterns patterns, Source source) {
        return new StudyPatterns(features, patterns::region, source, "");
    }

    /** @param reason why there are no voxels, in words that suit a note */
    static StudyPatterns lacking(StudyFeatures features, String reason) {
        return new StudyPatterns(features, List.<Region>of()::get, null, reason);
    }

    static StudyPatterns ofOwnRegions(StudyFeatures features) {
        return lacking(features, "each map has ROIs of its own, and so no voxels in common with the others");
    }

    RegionMaps in(int place, Zeros zeros) {
        double[] means = features.get(place).values(Feature.MEAN);
        IntPredicate measured = row -> Double.isFinite(means[row]);
        Source voxels = source;
        if (voxels == null) {
            return new RegionMaps(
                    1,
                    measured,
                    sink -> IntStream.range(0, means.length)
                            .forEach(row -> sink.accept(new float[] {(float) means[row]}, row)),
                    () -> {
                        throw new Unmeasurable(lack);
                    });
        }
        Region region = regions.apply(place);
        return RegionMaps.of(region, measured, sink -> voxels.read(place, sink), zeros == Zeros.DATA, (one, other) -> {
            Patch patch = new Patch(region);
            return region.distance(region.centre(patch.highest(one)), region.centre(patch.highest(other)));
        });
    }
}
