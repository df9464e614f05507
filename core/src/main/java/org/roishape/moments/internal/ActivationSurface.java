package org.roishape.moments.internal;

import java.util.Optional;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.figure.internal.Svg;
import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.report.internal.Block;
import org.roishape.roi.Roi;

/** Shows one map's activation in one region. */
public final class ActivationSurface {
    private static final String SURFACE = "Activation surface";

    private ActivationSurface() {}

    /** The paper's surface plot of the voxels that make up the shape. */
    public static Figure surface(String mapName, Image map, Roi roi, VoxelWeighting settings) {
        return new Figure(
                SURFACE,
                caption(mapName, roi),
                plot(map, roi, settings)
                        .map(SurfacePlot::draw)
                        .orElseGet(() -> Canvas.message("Fewer than 4 voxels are active.")));
    }

    /** The same plot for a report, if there are enough voxels. */
    public static Block surfaceChart(String mapName, Image map, Roi roi, VoxelWeighting settings) {
        Optional<Svg> chart = plot(map, roi, settings).map(plot -> plot.svg(SURFACE));
        return page -> chart.ifPresent(svg -> page.chart(SURFACE, caption(mapName, roi), svg));
    }

    private static Optional<SurfacePlot> plot(Image map, Roi roi, VoxelWeighting settings) {
        Roi here = roi.on(map.grid());
        PointMasses points = PointMasses.of(
                here.grid(), here.voxels(), RoiMoments.valuesIn(MapValues.of(map), here, settings), settings);
        return points.size() < PointMasses.FEWEST
                ? Optional.empty()
                : Optional.of(new SurfacePlot(points, Math.cbrt(here.grid().voxelVolume())));
    }

    private static String caption(String mapName, Roi roi) {
        return "The measured voxels of " + mapName + " in " + roi.name() + ", projected onto their first two principal"
                + " axes. Height is the greatest value along the third, with cubic interpolation.";
    }
}
