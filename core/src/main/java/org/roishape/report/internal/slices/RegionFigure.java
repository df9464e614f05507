package org.roishape.report.internal.slices;

import java.awt.image.BufferedImage;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.figure.SliceView;
import org.roishape.image.Image;
import org.roishape.roi.Roi;

/** Shows where a region lies in a map. */
public final class RegionFigure {
    private RegionFigure() {}

    /** The region's outline over the map's first volume, in three planes through its middle. */
    public static Figure overMap(String mapName, Image map, Roi roi) {
        Roi here = roi.on(map.grid());
        BufferedImage picture = here.size() == 0
                ? Canvas.message("The ROI has no voxel in this map.")
                : SliceView.of(map).withOutline(here.toMask(), Canvas.INK).threePlanes(RegionMap.middle(here));
        return new Figure(
                "ROI over the map",
                roi.name() + " outlined on " + mapName + ". Check here that regions and maps are in the same space.",
                picture);
    }
}
