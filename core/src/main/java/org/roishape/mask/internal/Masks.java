package org.roishape.mask.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.task.internal.WarningKind;

/** A region for each mask image, numbered in their order. They may overlap, and each may have a grid of its own. */
final class Masks implements RoiSource {
    private static final int GRIDS_REMEMBERED = 4;

    private final List<Roi> rois = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Grid, List<Roi>> cuts = new HashMap<>();

    /** @param threshold unless NaN, the images are probability maps, whose regions are at or above it */
    Masks(List<ImageInput> images, double threshold) {
        for (ImageInput image : images) {
            Atlas atlas = Atlas.of(image, LabelList.NONE, threshold);
            List<Roi> parts = atlas.cut(atlas.grid());
            warnings.addAll(atlas.warnings());
            if (parts.size() > 1) {
                warnings.add(WarningKind.CAUTION.of(image.place() + ": its " + parts.size()
                        + " labels were taken together as one region." + " To keep them apart, give it as the atlas."));
            }
            int label = rois.size() + 1;
            // Rows are grouped by name later, so two regions must never share one.
            boolean unique = images.stream()
                            .filter(other -> other.name().equals(image.name()))
                            .count()
                    == 1;
            rois.add(Roi.of(
                    unique ? image.name() : image.name() + " (" + label + ")",
                    label,
                    atlas.grid(),
                    parts.stream()
                            .flatMapToInt(part -> IntStream.of(part.voxels()))
                            .distinct()
                            .toArray()));
        }
    }

    @Override
    public synchronized List<Roi> cut(Grid grid) {
        if (cuts.size() == GRIDS_REMEMBERED && !cuts.containsKey(grid)) {
            cuts.clear();
        }
        return cuts.computeIfAbsent(
                grid, onto -> rois.stream().map(roi -> roi.on(onto)).toList());
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
