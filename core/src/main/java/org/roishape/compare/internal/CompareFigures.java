package org.roishape.compare.internal;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.Canvas;
import org.roishape.figure.ColourMap;
import org.roishape.figure.Figure;
import org.roishape.figure.SliceView;
import org.roishape.figure.internal.Raster;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.inference.internal.pattern.PatternResult;
import org.roishape.report.internal.changes.FlatPicture;
import org.roishape.report.internal.slices.RegionFigure;
import org.roishape.report.internal.surface.CortexMap;
import org.roishape.report.internal.surface.CortexViewer;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.SurfaceRegion;

/** Shows the region with the strongest result: its mean patterns, and where it lies on a map. */
final class CompareFigures {
    private static final int HEADING = 24;
    private static final int FLAT_PIXELS = 400;

    private CompareFigures() {}

    /** None if nothing was tested, or if each row had regions of its own. */
    static List<Figure> of(CompareResult result, Optional<Finding> strongest) {
        if (strongest.isEmpty() || result.patterns().rois().isEmpty()) {
            return List.of();
        }
        Finding answer = strongest.get();
        Roi roi = result.patterns().rois().get(answer.place());
        StudyMaps maps = result.features().maps();
        int row = IntStream.of(maps.used())
                .filter(each -> Double.isFinite(answer.roi().values(Feature.MEAN)[each]))
                .findFirst()
                .orElseThrow();
        SurfaceRegion surface = answer.roi().sharedVertices().orElse(null);
        Figure patterns = patterns(roi, surface, result.patterns().of(answer.place()), answer.pattern());
        if (surface == null) {
            return List.of(
                    patterns,
                    RegionFigure.overMap(
                            maps.name(row), maps.image(row).voxelPart().readMap(), roi));
        }
        Domain domain = result.patterns().terrain().orElseThrow().domain();
        double[] values = domain.read(maps.image(row));
        Arrays.setAll(values, point -> values[point] == 0 ? Double.NaN : values[point]);
        CortexMap map = new CortexMap(maps.name(row), "value", values)
                .outline(roi.name(), roi.toMask().values());
        return List.of(patterns, new CortexViewer("", "", domain).figure(roi.name() + " on " + maps.name(row), map));
    }

    private static BufferedImage flat(SurfaceRegion region, double[] values, double reach) {
        Raster cells = new FlatPicture(region).mean(values);
        int scale = Math.max(1, FLAT_PIXELS / Math.max(cells.columns(), cells.rows()));
        Canvas canvas = new Canvas(FLAT_PIXELS + 70, Math.max(80, scale * cells.rows()));
        for (int cell = 0; cell < cells.values().length; cell++) {
            canvas.graphics().setColor(new Color(ColourMap.DIVERGING.rgb((cells.values()[cell] / reach + 1) / 2)));
            canvas.graphics().fillRect(cell % cells.columns() * scale, cell / cells.columns() * scale, scale, scale);
        }
        canvas.colourBar(ColourMap.DIVERGING, -reach, reach, FLAT_PIXELS + 6, 4, 70);
        return canvas.image();
    }

    private static Figure patterns(
            Roi roi, @Nullable SurfaceRegion surface, List<Patterns.Pattern> patterns, PatternResult test) {
        DoubleSummaryStatistics range = patterns.stream()
                .flatMapToDouble(pattern -> Arrays.stream(pattern.values()))
                .summaryStatistics();
        double reach = Math.max(range.getMax(), -range.getMin());
        int heaviest = 0;
        double most = 0;
        for (int n = 0; n < roi.size(); n++) {
            double weight = 0;
            for (Patterns.Pattern pattern : patterns) {
                weight += pattern.weights()[n];
            }
            heaviest = weight > most ? n : heaviest;
            most = Math.max(most, weight);
        }
        List<BufferedImage> panels = new ArrayList<>();
        Map<String, double[]> shown = new LinkedHashMap<>();
        patterns.forEach(pattern -> shown.put(pattern.level() + " (" + pattern.maps() + " maps)", pattern.values()));
        if (test.isTested() && !patterns.isEmpty()) {
            shown.put(test.leftOverName(), test.leftOver());
        }
        for (Map.Entry<String, double[]> picture : shown.entrySet()) {
            BufferedImage planes = surface != null
                    ? flat(surface, picture.getValue(), reach)
                    : SliceView.of(boxed(roi, picture.getValue()))
                            .withColours(ColourMap.DIVERGING, -reach, reach)
                            .threePlanes(roi.grid().world(roi.voxels()[heaviest]));
            Canvas panel = new Canvas(planes.getWidth(), planes.getHeight() + HEADING);
            panel.text(picture.getKey(), 4, HEADING / 2.0, 0);
            panel.graphics().drawImage(planes, 0, HEADING, null);
            panels.add(panel.image());
        }
        return new Figure(
                "Mean maps in " + roi.name(),
                "The region with the strongest result, "
                        + (surface != null ? "laid flat" : "sliced through the voxel that weighs most")
                        + ". After the gain, a mere change of strength leaves only noise.",
                panels.isEmpty() ? Canvas.message("There are too many levels to show.") : Canvas.tile(panels, 1));
    }

    /** A region's values in the smallest box that holds it. */
    private static Image boxed(Roi roi, double[] values) {
        Grid grid = roi.grid();
        int[] from = {grid.nx(), grid.ny(), grid.nz()};
        int[] to = new int[3];
        for (int voxel : roi.voxels()) {
            int[] at = {grid.i(voxel), grid.j(voxel), grid.k(voxel)};
            Arrays.setAll(from, axis -> Math.min(from[axis], at[axis]));
            Arrays.setAll(to, axis -> Math.max(to[axis], at[axis] + 1));
        }
        Grid box = new Grid(
                to[0] - from[0],
                to[1] - from[1],
                to[2] - from[2],
                grid.affine().after(Affine.scaling(1, 1, 1, from[0], from[1], from[2])));
        double[] placed = new double[box.size()];
        Arrays.fill(placed, Double.NaN);
        for (int n = 0; n < values.length; n++) {
            int voxel = roi.voxels()[n];
            placed[box.index(grid.i(voxel) - from[0], grid.j(voxel) - from[1], grid.k(voxel) - from[2])] = values[n];
        }
        return Image.of(box, placed);
    }
}
