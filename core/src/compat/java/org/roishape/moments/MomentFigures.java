package org.roishape.moments;

import org.roishape.figure.Figure;
import org.roishape.image.Image;
import org.roishape.moments.internal.ActivationSurface;
import org.roishape.report.internal.slices.RegionFigure;
import org.roishape.roi.Roi;

/** Shows one map's activation in one region. */
public final class MomentFigures {
    private MomentFigures() {}

    /** The region's outline over the map's first volume, in three planes through its middle. */
    public static Figure overMap(String mapName, Image map, Roi roi) {
        return RegionFigure.overMap(mapName, map, roi);
    }

    /** The paper's surface plot of the voxels that make up the shape. */
    public static Figure surface(String mapName, Image map, Roi roi, MomentSettings settings) {
        return ActivationSurface.surface(mapName, map, roi, settings.inner());
    }
}
