package org.roishape.group.internal;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.roi.Atlas;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;

/**
 * Where a group test gets its images, by table row. Each is asked for once, perhaps from several threads at a time.
 *
 * @param names what messages call a row's image
 * @param covariate a second image per row, such as thickness, whose value at each point is a covariate there
 * @param mask on any grid; only points inside it are tested
 * @param atlas names the peaks
 * @param cortex for surface maps, whose images and mask are then on the grid of its domain
 */
public record CohortImages(
        IntFunction<String> names,
        IntFunction<Image> maps,
        @Nullable IntFunction<Image> covariate,
        @Nullable RoiSource mask,
        @Nullable Atlas atlas,
        @Nullable Cortex cortex) {
    /** The points and meshes of surface maps, and the regions on them that name the peaks. */
    public record Cortex(Domain domain, List<Roi> regions) {}

    /** For volumes. */
    public CohortImages(
            IntFunction<String> names,
            IntFunction<Image> maps,
            @Nullable IntFunction<Image> covariate,
            @Nullable RoiSource mask,
            @Nullable Atlas atlas) {
        this(names, maps, covariate, mask, atlas, null);
    }
}
