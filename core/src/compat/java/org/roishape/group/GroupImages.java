package org.roishape.group;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.roishape.group.internal.CohortImages;
import org.roishape.image.Image;
import org.roishape.roi.Atlas;
import org.roishape.roi.RoiSource;

/**
 * Where a group test gets its images, by table row. Each is asked for once, perhaps from several threads at a time.
 *
 * @param names what messages call a row's image
 * @param covariate a second image per row, such as thickness, whose value at each point is a covariate there
 * @param mask on any grid; only points inside it are tested
 * @param atlas names the peaks
 */
public record GroupImages(
        IntFunction<String> names,
        IntFunction<Image> maps,
        @Nullable IntFunction<Image> covariate,
        @Nullable RoiSource mask,
        @Nullable Atlas atlas) {
    public static GroupImages of(IntFunction<String> names, IntFunction<Image> maps) {
        return new GroupImages(names, maps, null, null, null);
    }

    CohortImages toCohort() {
        return new CohortImages(names, maps, covariate, mask, atlas);
    }

    public GroupImages withCovariate(IntFunction<Image> images) {
        return new GroupImages(names, maps, images, mask, atlas);
    }

    /** Tests the union of these regions; {@code Atlas.of} makes them from a mask image. */
    public GroupImages withMask(RoiSource regions) {
        return new GroupImages(names, maps, covariate, regions, atlas);
    }

    public GroupImages withAtlas(Atlas regions) {
        return new GroupImages(names, maps, covariate, mask, regions);
    }
}
