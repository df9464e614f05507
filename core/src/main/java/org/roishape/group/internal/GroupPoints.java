package org.roishape.group.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.Json;
import org.roishape.report.internal.quality.MapCheck;
import org.roishape.report.internal.quality.SurfaceCheck;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Brings a test's CIFTI, GIfTI or FreeSurfer maps, its mask and its atlas onto the points of the first map. */
final class GroupPoints {
    final CohortImages.Cortex cortex;
    final @Nullable RoiSource mask;
    final List<String> warnings;

    private final Domain domain;
    private final PointLayout layout;

    /** Null if no vertex is tested. */
    private final @Nullable SurfaceCheck surfaceCheck;

    private record Mask(List<Roi> rois, List<String> warnings) implements RoiSource {
        @Override
        public List<Roi> cut(Grid grid) {
            return rois;
        }
    }

    /** Refuses a hemisphere that is to be tested and has no mesh. */
    GroupPoints(Domain domain, @Nullable RoiSource within, @Nullable RoiSource names) {
        this.domain = domain;
        layout = domain.layout().orElseThrow();
        List<Roi> inside = within == null ? List.of(Roi.whole(domain.grid())) : within.on(domain);
        mask = within == null ? null : new Mask(inside, within.warnings());
        List<PointLayout.Part> tested = inside.stream()
                .flatMapToInt(roi -> IntStream.of(roi.voxels()))
                .map(layout::numberOf)
                .distinct()
                .mapToObj(layout.parts()::get)
                .toList();
        tested.stream().filter(PointLayout.Part::isSurface).forEach(domain::mesh);
        surfaceCheck = tested.stream().anyMatch(PointLayout.Part::isSurface) ? new SurfaceCheck(domain) : null;
        warnings = layout.surfaces().stream()
                .filter(part -> !tested.contains(part))
                .map(part -> WarningKind.CAUTION.of(
                        "The mask has no vertex of " + part.phrase() + ", which was not tested."))
                .toList();
        cortex = new CohortImages.Cortex(domain, names == null ? List.of() : names.on(domain));
    }

    /** The quality check of a map from {@link #read}: of its cortex, or else of its voxels. */
    MapCheck check(Image map) {
        return surfaceCheck == null
                ? MapCheck.of(SurfaceImage.voxels(layout, map.values()))
                : surfaceCheck.of(Json.floats(map.values()));
    }

    /** Refuses a map that has other structures than the first, or other voxels, which would be lost or moved unnoticed. */
    Image read(ImageInput map) {
        double[] values = domain.read(map);
        PointLayout own = map.layout().orElse(null);
        Grid voxels = own == null ? map.grid() : own.volume().orElse(null);
        boolean sameVoxels = layout.volume()
                .map(grid -> voxels != null && grid.hasSameVoxels(voxels))
                .orElse(voxels == null);
        if (!sameVoxels
                || (own == null ? 0 : own.surfaces().size())
                        != layout.surfaces().size()) {
            throw new InputException(map.place() + ": has " + (own == null ? "only voxels" : own.describe())
                    + ", where the first map has " + layout.describe()
                    + ". Give every row the same hemispheres, and the same voxels.");
        }
        return Image.of(domain.grid(), values);
    }
}
