package org.roishape.imagefile.internal.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Statistic;
import org.roishape.imagefile.internal.SurfaceNames;

/**
 * What a header says that its values are.
 *
 * @param volumeLabels a name for each volume, or none at all
 * @param labelTables for each map, the names of its values; or none at all
 * @param layout what the values stand for, unless they are simply a grid's voxels
 */
public record Contents(
        Statistic statistic,
        List<String> volumeLabels,
        List<Segment> segments,
        List<Map<Integer, String>> labelTables,
        @Nullable PointLayout layout) {
    static final Contents UNSTATED = new Contents(Statistic.NONE, List.of(), List.of());

    Contents(Statistic statistic, List<String> volumeLabels, List<Segment> segments) {
        this(statistic, volumeLabels, segments, List.of(), null);
    }

    /** For a format in which only the file's name can tell the hemisphere. */
    static Contents onMesh(Path file, Extent extent) {
        PointLayout layout =
                HeaderChecks.in(file, () -> PointLayout.hemisphere(SurfaceNames.side(file), extent.voxels()));
        return new Contents(Statistic.NONE, List.of(), List.of(), List.of(), layout);
    }
}
