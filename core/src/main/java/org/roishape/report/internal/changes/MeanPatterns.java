package org.roishape.report.internal.changes;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Scale;
import org.roishape.figure.internal.Svg;
import org.roishape.report.internal.Json;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.SurfaceRegion;

/** Each group's mean pattern in a region, from three sides or laid flat, with its centroid and spread, and the difference of two groups. */
public final class MeanPatterns {
    private static final int PANEL = 140;
    private static final int PITCH = PANEL + 6;

    private final String quantity;
    private final List<String> names;
    private final int groups;
    private final List<RegionPicture> projections;
    /** By projection, then by name. */
    private final List<List<Raster>> pictures = new ArrayList<>();
    /** By projection, then by group. */
    private final List<List<double[]>> ellipses = new ArrayList<>();

    private final double side;

    /** Short names for the pictures after the groups'. */
    private final List<String> titles = new ArrayList<>();

    /** What a model leaves unexplained, by position among the region's voxels. */
    public record Remainder(String name, double[] values) {}

    /**
     * Takes each group's means in the cohort's order, by position among the voxels of a region that has some.
     *
     * @param surface the same region, if it lies on a mesh
     * @param weights those from which centroids and spread were measured
     * @param minuend of two groups, the one from which the other is taken
     */
    public MeanPatterns(
            Cohort cohort,
            Roi roi,
            @Nullable SurfaceRegion surface,
            String quantity,
            List<double[]> means,
            List<double[]> weights,
            int minuend,
            @Nullable Remainder remainder) {
        this.quantity = quantity;
        names = new ArrayList<>(cohort.levels);
        groups = names.size();
        List<double[]> shown = new ArrayList<>(means);
        if (groups == 2) {
            double[] difference = new double[roi.size()];
            Arrays.setAll(difference, n -> means.get(minuend)[n] - means.get(1 - minuend)[n]);
            shown.add(difference);
            names.add(names.get(minuend) + " − " + names.get(1 - minuend));
            titles.add("difference");
        }
        if (remainder != null) {
            shown.add(remainder.values);
            names.add(remainder.name);
            titles.add("after the gain");
        }
        projections = surface != null
                ? List.of(new FlatPicture(surface))
                : IntStream.range(0, 3)
                        .<RegionPicture>mapToObj(axis -> new Projection(roi, axis))
                        .toList();
        double widest = 0;
        double longest = 0;
        for (RegionPicture projection : projections) {
            pictures.add(shown.stream().map(projection::mean).toList());
            ellipses.add(weights.stream().map(projection::ellipse).toList());
            widest = Math.max(
                    widest, Math.max(projection.box().width(), projection.box().height()));
            for (double[] ellipse : ellipses.get(ellipses.size() - 1)) {
                longest = 2 * ellipse[2] > longest ? 2 * ellipse[2] : longest;
            }
        }
        // An ellipse may be cut off rather than shrink the region much.
        side = 1.12 * Math.max(widest, Math.min(longest, 1.2 * widest));
    }

    /** One scale for all groups, or that of their difference. The region's thin rim does not set it. */
    private Scale scale(boolean ofGroups) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int axis = 0; axis < projections.size(); axis++) {
            List<Raster> view = pictures.get(axis);
            for (Raster picture : ofGroups ? view.subList(0, groups) : view.subList(groups, view.size())) {
                for (int cell = 0; cell < picture.values().length; cell++) {
                    float value = projections.get(axis).isDeep(cell) ? picture.values()[cell] : Float.NaN;
                    least = value < least ? value : least;
                    most = value > most ? value : most;
                }
            }
        }
        return ofGroups && least <= most
                ? new Scale(Palette.SEQUENTIAL, least, most, 0)
                : Scale.about(Palette.DIVERGING, Math.max(most, -least));
    }

    boolean isFlat() {
        return projections.size() == 1;
    }

    int cells() {
        return names.size()
                * projections.stream()
                        .mapToInt(each -> each.columns() * each.rows())
                        .sum();
    }

    Map<String, Object> data() {
        FloatBuffer cells = FloatBuffer.allocate(cells());
        List<Object> views = new ArrayList<>();
        for (int axis = 0; axis < projections.size(); axis++) {
            RegionPicture view = projections.get(axis);
            pictures.get(axis).forEach(picture -> cells.put(picture.values()));
            double[] box = {
                view.box().x(), view.box().y(), view.box().width(), view.box().height()
            };
            views.add(Map.of(
                    "words",
                    view.words(),
                    "columns",
                    view.columns(),
                    "rows",
                    view.rows(),
                    "box",
                    box,
                    "ellipses",
                    ellipses.get(axis)));
        }
        return Map.of(
                "quantity",
                quantity,
                "names",
                names,
                "titles",
                titles,
                "scale",
                scale(true).data(),
                "differences",
                scale(false).data(),
                "side",
                side,
                "projections",
                views,
                "values",
                Json.packed(cells.array(), 3));
    }

    /** A row for each name. */
    String still() {
        int wide = projections.size() * PITCH;
        Svg svg = new Svg(wide + 340, names.size() * PITCH, "Mean patterns");
        for (int n = 0; n < names.size(); n++) {
            Scale scale = scale(n < groups);
            for (int axis = 0; axis < projections.size(); axis++) {
                Svg.Box box = projections.get(axis).box();
                Svg.Box panel = new Svg.Box(axis * PITCH, n * PITCH, PANEL, PANEL);
                double left = box.x() + (box.width() - side) / 2;
                svg.fill(panel, "#dfe1e5")
                        .enter(panel, new Svg.Box(left, box.y() + (box.height() - side) / 2, side, side));
                svg.raster(pictures.get(axis).get(n), scale, box, false);
                for (int group = 0; group < groups; group++) {
                    if (group == n || n >= groups) {
                        mark(svg, ellipses.get(axis).get(group), Palette.series(group));
                    }
                }
                svg.leave().text(projections.get(axis).words().get(1), panel.x() + 3, panel.y() + 9, "start", Svg.INK);
                svg.text(projections.get(axis).words().get(2), panel.x() + PANEL - 3, panel.y() + 9, "end", Svg.INK);
            }
            svg.text(names.get(n), wide + 6, n * PITCH + 50, "start", n < groups ? Palette.series(n) : Svg.INK);
            svg.bar(scale, n < groups ? quantity : "difference", new Svg.Box(wide + 100, n * PITCH + 70, 200, 10));
        }
        return svg.toString();
    }

    private void mark(Svg svg, double[] ellipse, String colour) {
        if (Double.isNaN(ellipse[0])) {
            return;
        }
        String place = "translate(" + ellipse[0] + " " + ellipse[1] + ") rotate(" + ellipse[4] + ")";
        double pixel = side / PANEL;
        for (String stroke : List.of("#fff", colour)) {
            double width = (stroke.equals(colour) ? 1.8 : 3.6) * pixel;
            svg.add(
                    "ellipse",
                    "rx",
                    ellipse[2],
                    "ry",
                    ellipse[3],
                    "transform",
                    place,
                    "fill",
                    "none",
                    "stroke",
                    stroke,
                    "stroke-width",
                    width);
            svg.add("circle", "r", 1.5 * pixel + width / 2, "transform", place, "fill", stroke);
        }
    }
}
